import { brand } from "../brand.js";
import { splitUnquoted } from "../grammar/parameters.js";
import { quoteIfNeeded } from "../grammar/token.js";
import { InvalidMediaTypeError } from "./invalid-media-type-error.js";
import { checkFields, parseMediaType } from "./parse-media-type.js";

/** A {@link MediaType}, or its text. */
export type MediaTypeLike = MediaType | string;

/** The sort is quadratic, and an Accept header comes from a stranger. */
const MAX_SORTED = 50;

/**
 * A media type such as `text/html;charset=utf-8`, or a range such as `text/*;q=0.5`.
 *
 * @example
 * MediaType.parse("application/*+json").includes("application/problem+json"); // true
 */
export class MediaType {
  static {
    brand(MediaType, "MediaType");
  }

  /** The range of all types. */
  static readonly ALL: MediaType = new MediaType("*", "*");
  /** `application/x-www-form-urlencoded` */
  static readonly APPLICATION_FORM_URLENCODED: MediaType = new MediaType(
    "application",
    "x-www-form-urlencoded",
  );
  /** `application/json` */
  static readonly APPLICATION_JSON: MediaType = new MediaType("application", "json");
  /** `application/x-ndjson` */
  static readonly APPLICATION_NDJSON: MediaType = new MediaType("application", "x-ndjson");
  /** `application/octet-stream` */
  static readonly APPLICATION_OCTET_STREAM: MediaType = new MediaType(
    "application",
    "octet-stream",
  );
  /** `application/pdf` */
  static readonly APPLICATION_PDF: MediaType = new MediaType("application", "pdf");
  /** `application/problem+json` */
  static readonly APPLICATION_PROBLEM_JSON: MediaType = new MediaType(
    "application",
    "problem+json",
  );
  /** `application/xml` */
  static readonly APPLICATION_XML: MediaType = new MediaType("application", "xml");
  /** `image/gif` */
  static readonly IMAGE_GIF: MediaType = new MediaType("image", "gif");
  /** `image/jpeg` */
  static readonly IMAGE_JPEG: MediaType = new MediaType("image", "jpeg");
  /** `image/png` */
  static readonly IMAGE_PNG: MediaType = new MediaType("image", "png");
  /** `multipart/form-data` */
  static readonly MULTIPART_FORM_DATA: MediaType = new MediaType("multipart", "form-data");
  /** `multipart/mixed` */
  static readonly MULTIPART_MIXED: MediaType = new MediaType("multipart", "mixed");
  /** `text/event-stream` */
  static readonly TEXT_EVENT_STREAM: MediaType = new MediaType("text", "event-stream");
  /** `text/html` */
  static readonly TEXT_HTML: MediaType = new MediaType("text", "html");
  /** `text/plain` */
  static readonly TEXT_PLAIN: MediaType = new MediaType("text", "plain");
  /** `text/xml` */
  static readonly TEXT_XML: MediaType = new MediaType("text", "xml");

  /** The part before the slash, in lower case. */
  readonly type: string;
  /** The part after the slash, in lower case. */
  readonly subtype: string;
  /** `type/subtype`, without parameters. */
  readonly essence: string;
  /** What follows the subtype's last `+`: `"json"` for `application/problem+json`. */
  readonly suffix: string | undefined;
  /** The parameters: names in lower case, values without quotes. */
  readonly parameters: Readonly<Record<string, string>>;

  /** @throws InvalidMediaTypeError if a field could not be written to a header. */
  constructor(type: string, subtype: string, parameters: Readonly<Record<string, string>> = {}) {
    const entries = Object.entries(parameters).map(([name, value]) => [name.toLowerCase(), value]);
    this.parameters = Object.freeze(Object.fromEntries(entries));
    checkFields(type, subtype, this.parameters);
    this.type = type.toLowerCase();
    this.subtype = subtype.toLowerCase();
    this.essence = `${this.type}/${this.subtype}`;
    this.suffix = /\+([^+]+)$/.exec(this.subtype)?.[1];
    Object.freeze(this);
  }

  /**
   * Reads one media type. A `MediaType` is returned as it is.
   *
   * @throws InvalidMediaTypeError
   */
  static parse(text: MediaTypeLike): MediaType {
    return text instanceof MediaType ? text : new MediaType(...parseMediaType(text));
  }

  /**
   * Reads a comma-separated list, such as an Accept header.
   *
   * @throws InvalidMediaTypeError
   */
  static parseList(text: string): MediaType[] {
    return splitUnquoted(text, ",")
      .filter((piece) => piece.trim() !== "")
      .map(MediaType.parse);
  }

  /**
   * A new array with more specific types first, in the order that Spring gives. Specificity is a
   * partial order, which `Array.prototype.sort` cannot take, so this swaps neighbours instead.
   *
   * @throws InvalidMediaTypeError for more than 50 types.
   */
  static sortBySpecificity(list: readonly MediaTypeLike[]): MediaType[] {
    if (list.length > MAX_SORTED) {
      throw new InvalidMediaTypeError(
        `Too many media types to sort: ${list.length}, and the limit is ${MAX_SORTED}.`,
      );
    }
    const sorted = list.map(MediaType.parse);
    for (let end = sorted.length; end > 1; end--) {
      for (let index = 1; index < end; index++) {
        const [earlier, later] = sorted.slice(index - 1, index + 1) as [MediaType, MediaType];
        if (later.isMoreSpecific(earlier)) sorted.splice(index - 1, 2, later, earlier);
      }
    }
    return sorted;
  }

  /**
   * The offer that an Accept header prefers, or `undefined` if it accepts none. Each offer takes
   * the `q` of its most specific matching range (RFC 9110 §12.5.1); ties go to the earlier range,
   * then to the earlier offer. Malformed ranges are skipped, and no header accepts anything.
   *
   * @example
   * MediaType.negotiate("text/*;q=0.5, application/json", ["text/plain", "application/json"]);
   */
  static negotiate(
    acceptHeader: string | null | undefined,
    offered: readonly MediaTypeLike[],
  ): MediaType | undefined {
    const ranges = acceptHeader?.trim() ? parseRanges(acceptHeader) : [MediaType.ALL];
    let best: { offer: MediaType; quality: number; position: number } | undefined;
    for (const offer of offered.map(MediaType.parse)) {
      const position = closestRange(ranges, offer);
      const quality = ranges[position]?.quality ?? 0;
      const wins =
        !best || quality > best.quality || (quality === best.quality && position < best.position);
      if (quality > 0 && wins) best = { offer, quality, position };
    }
    return best?.offer;
  }

  /** The `charset` parameter, as it was written. */
  get charset(): string | undefined {
    return this.parameters.charset;
  }

  /** The `q` parameter, from 0 to 1; 1 if there is none. */
  get quality(): number {
    return Number(this.parameters.q ?? 1);
  }

  /** Whether neither the type nor the subtype is a wildcard. */
  get isConcrete(): boolean {
    return this.subtype !== "*" && !this.subtype.startsWith("*+");
  }

  /** A copy with this parameter set. */
  withParameter(name: string, value: string): MediaType {
    return new MediaType(this.type, this.subtype, { ...this.parameters, [name]: value });
  }

  /** Whether this range covers `other`, as `text/*` covers `text/plain`. Parameters are ignored. */
  includes(other: MediaTypeLike): boolean {
    const { type, subtype, suffix } = MediaType.parse(other);
    if (this.type === "*") return true;
    return (
      this.type === type &&
      (this.subtype === subtype || this.subtype === "*" || this.subtype === `*+${suffix}`)
    );
  }

  /** Whether either includes the other. As in Spring, `application/*+json` also fits plain JSON. */
  isCompatibleWith(other: MediaTypeLike): boolean {
    const that = MediaType.parse(other);
    return (
      this.includes(that) ||
      that.includes(this) ||
      this.essence === `${that.type}/*+${that.subtype}` ||
      that.essence === `${this.type}/*+${this.subtype}`
    );
  }

  /**
   * Whether this ranks above `other`: by a higher `q`; then a concrete type; then a concrete
   * subtype; then, for the same type and subtype, more parameters.
   */
  isMoreSpecific(other: MediaTypeLike): boolean {
    const that = MediaType.parse(other);
    if (this.quality !== that.quality) return this.quality > that.quality;
    if ((this.type === "*") !== (that.type === "*")) return that.type === "*";
    if (this.isConcrete !== that.isConcrete) return this.isConcrete;
    return this.essence === that.essence && parameterCount(this) > parameterCount(that);
  }

  /** Whether type, subtype and parameters are the same. A charset's case does not count. */
  equals(other: MediaTypeLike): boolean {
    const that = MediaType.parse(other);
    return (
      this.essence === that.essence &&
      parameterCount(this) === parameterCount(that) &&
      Object.keys(this.parameters).every((name) => sameParameter(this, that, name))
    );
  }

  /** The text for a header. */
  toString(): string {
    let text = this.essence;
    for (const [name, value] of Object.entries(this.parameters)) {
      text += `;${name}=${quoteIfNeeded(value)}`;
    }
    return text;
  }

  /** The text for a header. */
  toJSON(): string {
    return this.toString();
  }
}

function parameterCount({ parameters }: MediaType): number {
  return Object.keys(parameters).length;
}

function sameParameter(one: MediaType, other: MediaType, name: string): boolean {
  return name === "charset"
    ? one.charset?.toLowerCase() === other.charset?.toLowerCase()
    : one.parameters[name] === other.parameters[name];
}

function parseRanges(acceptHeader: string): MediaType[] {
  return splitUnquoted(acceptHeader, ",").flatMap((piece) => {
    try {
      return MediaType.parse(piece);
    } catch {
      return [];
    }
  });
}

/** The position of the most specific range that matches `offer`, or -1. */
function closestRange(ranges: readonly MediaType[], offer: MediaType): number {
  let position = -1;
  let highest = -1;
  for (const [index, range] of ranges.entries()) {
    // Clients ask for `application/json;charset=utf-8`, of servers whose offers name no charset.
    const required = Object.keys(range.parameters).filter(
      (name) => name !== "q" && (name !== "charset" || offer.charset !== undefined),
    );
    if (!range.includes(offer) || !required.every((name) => sameParameter(range, offer, name))) {
      continue;
    }
    const narrowness = [range.type !== "*", range.subtype !== "*", range.isConcrete];
    const rank = narrowness.filter(Boolean).length * (parameterCount(offer) + 1) + required.length;
    if (rank > highest) [position, highest] = [index, rank];
  }
  return position;
}
