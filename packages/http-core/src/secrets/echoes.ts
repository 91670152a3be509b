import type { HttpHeaders } from "../headers/http-headers.js";
import type { UrlParts } from "../uri/url-parts.js";
import { redactText } from "./redact-text.js";
import { type Mask, redactUrl } from "./redact-url.js";
import { isSecretName, type SecretTest } from "./secret-names.js";

import { type Unescaped, unescaped } from "./unescape.js";

const MASK = "[redacted]";
/** A shorter value would turn up by chance, and hiding it would garble the text. */
const SHORTEST = 4;
/** A shorter word or number may be part of another by chance, as `name` is of `username`. */
const SHORTEST_UNMISTAKABLE = 7;
/** The most text that one character can become, as `%E2%82%AC` or `&#x0020AC;`. */
const LONGEST_ESCAPE = 10;
const MOST_ESCAPINGS = 3;
const CUT_ESCAPE = /(?:%[\da-f]?|\\(?:u[\da-f]{0,3})?|&#?\w{0,7})$/i;

/** The secrets that a request carried, to be hidden wherever a server's text repeats them. */
export class Echoes {
  /** Each spelling of each secret, under its first characters. */
  readonly #spellings = new Map<string, Set<string>>();
  #longest = 0;
  readonly #note: Mask = (hidden) => {
    this.add(hidden);
    return "";
  };

  /** Takes a secret as it was written: bare, quoted, percent-encoded, or as JSON. */
  add(written: string): void {
    for (const value of [written.replace(/^["']|["']$/g, ""), ...stringsIn(written)]) {
      for (const spelling of spellingsOf(value)) {
        this.#longest = Math.max(this.#longest, spelling.length);
        const start = spelling.slice(0, SHORTEST);
        this.#spellings.set(start, (this.#spellings.get(start) ?? new Set()).add(spelling));
      }
    }
  }

  /** Takes a URL's user and password, and the values of the parameters and headers that are secret. */
  addRequest(url: UrlParts, headers: HttpHeaders, isSecret: SecretTest): void {
    redactUrl(url, isSecret, this.#note);
    for (const [name, value] of headers) {
      if (!isSecret(name)) continue;
      const parts = isSecretName(name) ? partsOf(name, value) : [];
      for (const secret of [value.replace(/^(?:bearer|basic|token) /i, ""), ...parts])
        this.add(secret);
    }
  }

  /** Takes the values of a body's secret fields. */
  addBody(text: string, isForm: boolean, isSecret: SecretTest): void {
    redactText(text, isForm, isSecret, this.#note);
  }

  /**
   * The first `length` characters of the text, with `[redacted]` for each secret that starts there.
   * A text that `isCut` may end in the start of a secret, which is hidden too.
   */
  hide(text: string, { length = text.length, isCut = false } = {}): string {
    const start = text.slice(0, length + MOST_ESCAPINGS * LONGEST_ESCAPE * this.#longest);
    const ends = new Map<number, number>();
    const readings: Unescaped[] = [{ text: start, placeOf: (index) => index }];
    // A gateway may quote another server's error, and so escape it again.
    for (const last of readings) {
      const next = unescaped(isCut ? last.text.replace(CUT_ESCAPE, "") : last.text);
      if (next.text === last.text || readings.length > MOST_ESCAPINGS) break;
      readings.push({ text: next.text, placeOf: (index) => last.placeOf(next.placeOf(index)) });
    }
    for (const { text: reading, placeOf } of readings) {
      for (let index = 0; index < reading.length && placeOf(index) < length; index++) {
        const end = this.#endOfSecret(reading, index, isCut);
        if (end === index) continue;
        const last = isCut && end === reading.length ? start.length : placeOf(end);
        ends.set(placeOf(index), Math.max(last, ends.get(placeOf(index)) ?? 0));
      }
    }
    let shown = "";
    let shownUntil = 0;
    for (const [from, to] of [...ends].sort(([one], [other]) => one - other)) {
      if (from >= shownUntil) shown += text.slice(shownUntil, from) + MASK;
      shownUntil = Math.max(shownUntil, to);
    }
    return shown + text.slice(shownUntil, length);
  }

  /** Where the longest secret that starts here ends; `start` if none does. */
  #endOfSecret(text: string, start: number, isCut: boolean): number {
    let end = start;
    for (const secret of this.#spellings.get(text.slice(start, start + SHORTEST)) ?? []) {
      const found = text.slice(start, start + secret.length);
      const isMatch = found === secret || (isCut && secret.startsWith(found));
      const neighbours = text.charAt(start - 1) + text.charAt(start + secret.length);
      if (isMatch && !isByChance(secret, neighbours)) end = Math.max(end, start + found.length);
    }
    return end;
  }
}

function isByChance(secret: string, neighbours: string): boolean {
  if (secret.length >= SHORTEST_UNMISTAKABLE) return false;
  const isInWord = /^[a-z]+$/i.test(secret) && /[a-z]/i.test(neighbours);
  return isInWord || (/^\d+$/.test(secret) && /\d/.test(neighbours));
}

/** A secret may have been escaped when it was sent, and may come back either way. */
function spellingsOf(written: string): string[] {
  const decoded = new URLSearchParams(`v=${written.replaceAll("&", "%26")}`).get("v") as string;
  return [written, decoded]
    .flatMap((plain) => [plain, plain.replaceAll("+", " ")])
    .filter((plain) => plain.length >= SHORTEST && !/^(?:true|false|null)$/.test(plain));
}

/** What a server may quote of a header alone: one cookie, a password, a key's id, a signature. */
function partsOf(name: string, value: string): string[] {
  if (name === "cookie") return value.split(/(?:^|;)[^=;]*=/);
  const credentials = value.replace(/^[\w-]+ +/, "");
  const pair = /^basic /i.test(value) ? fromBase64(credentials) : "";
  const parameters = credentials.match(/(?<==)(?:"[^"]*"|[^\s,;="]+)/g) ?? [];
  const pieces = credentials.split(/[.:|]/).filter(({ length }) => length >= SHORTEST_UNMISTAKABLE);
  return [credentials, ...pair.split(/:(.*)/s), ...parameters, ...pieces];
}

function fromBase64(text: string): string {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)));
  } catch {
    return "";
  }
}

/** The string values in a piece of JSON, which may itself be held in a string. */
function stringsIn(json: string): string[] {
  const bare = json.replace(/^\\"(.*)\\"$/s, (_, inner) => `"${fromJson(inner)}"`);
  return [...bare.matchAll(/"((?:[^"\\]|\\.)*)"?(\s*:)?/g)].flatMap(([, text = "", colon]) =>
    colon ? [] : fromJson(text),
  );
}

function fromJson(text: string): string {
  try {
    return JSON.parse(`"${text}"`);
  } catch {
    return text;
  }
}
