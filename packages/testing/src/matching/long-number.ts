import { inspect } from "node:util";
import { UndecidedError } from "./undecided-error.js";

/** A `number` keeps this many decimal digits, whatever they are. */
const SAFE_DIGITS = 15;
/** This many tell every `number` from its neighbours. */
const ROUND_TRIP_DIGITS = 17;

/** A number in JSON with more digits than a `number` is sure to keep. */
export class LongNumber {
  /** Private, so that a JSON path finds no children in a number. */
  readonly #spellings: readonly string[];

  constructor(spellings: readonly string[]) {
    this.#spellings = spellings;
  }

  /** As it was written; or each that it may be, if a parser has made several into one. */
  get spellings(): readonly string[] {
    return this.#spellings;
  }

  get rounded(): number {
    return Number(this.spellings[0]);
  }

  /** Keeps it from being compared as a record. */
  get [Symbol.toStringTag](): string {
    return "LongNumber";
  }

  [inspect.custom](): string {
    return this.spellings.join(" or ");
  }
}

export type Numeric = number | bigint | LongNumber;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint" || value instanceof LongNumber;
}

/** The number that JSON spells so, with no digit lost. */
export function numberOf(text: string): number | LongNumber {
  const value = Number(text);
  // C's `%.17g` spells 0.1 as 0.10000000000000001, and means the same number.
  const isKept = [String(value), value.toPrecision(ROUND_TRIP_DIGITS)].some(
    (spelling) => spelling === text || canonical(spelling) === canonical(text),
  );
  // Written out in full, it is likely an id, of which a `number` in a test may be the rounding.
  const isLargeInteger = Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(text);
  return isKept && !isLargeInteger ? value : new LongNumber([text]);
}

export function roundedOf(value: Numeric): number {
  return value instanceof LongNumber ? value.rounded : Number(value);
}

/** @throws UndecidedError if the answer lies in digits that one of them has lost. */
export function isSameNumber(one: Numeric, other: Numeric): boolean {
  if (roundedOf(one) !== roundedOf(other)) return false;
  if (typeof one === "number" && typeof other === "number") return true;
  const [first, second] = [digitsOf(one), digitsOf(other)];
  if (first !== undefined && second !== undefined) return first === second;
  throw new UndecidedError(
    `Cannot compare ${inspect(one)} with ${inspect(other)}: a number loses digits of that size. Give a bigint or JSON text, or give the client a lossless parser.`,
  );
}

/** Whether the `number` that it rounds to can be taken for it. */
export function survivesRounding(value: LongNumber): boolean {
  const digits = digitsOf(value);
  return digits !== undefined && digits === digitsOf(value.rounded);
}

/** Its one exact value, or `undefined` if it may stand for several. */
function digitsOf(value: Numeric): string | undefined {
  if (value instanceof LongNumber)
    return value.spellings.length === 1 ? canonical(value.spellings[0] as string) : undefined;
  const digits = canonical(String(value));
  const mayBeRounded =
    typeof value === "number" &&
    Math.abs(value) > Number.MAX_SAFE_INTEGER &&
    digits.replace(/^-|e.*/g, "").length > SAFE_DIGITS;
  return mayBeRounded ? undefined : digits;
}

/** One spelling for each value: `15e-1` for `1.50`. */
function canonical(text: string): string {
  const parts = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!parts) return text;
  const [, sign, whole = "", fraction = "", exponent = "0"] = parts;
  const digits = (whole + fraction).replace(/^0+/, "");
  const significant = digits.replace(/(?<!0)0+$/, "");
  const power = BigInt(exponent) + BigInt(digits.length - significant.length - fraction.length);
  return significant === "" ? "0" : `${sign}${significant}e${power}`;
}
