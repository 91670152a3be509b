const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
const IMF_OR_RFC_850 =
  /^[A-Z][a-z]{2,8}, (?<day>\d\d?)[ -](?<month>[A-Z][a-z]{2})[ -](?<year>\d{4}|\d\d) (?<time>\d\d:\d\d:\d\d) (?:GMT|UTC|\+0000)$/;
const ASCTIME =
  /^[A-Z][a-z]{2} (?<month>[A-Z][a-z]{2}) {1,2}(?<day>\d\d?) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/;

/** Reads the three date formats of RFC 9110 §5.6.7. `Date.parse` would also take `1.5` or `-3`. */
export function parseHttpDate(text: string): Date | undefined {
  const fields = (IMF_OR_RFC_850.exec(text) ?? ASCTIME.exec(text))?.groups;
  if (!fields) return undefined;
  const { day, month, year, time } = fields as Record<"day" | "month" | "year" | "time", string>;
  const monthNumber = MONTHS.indexOf(month) / 3 + 1;
  const date = new Date(`${fullYear(year)}-${twoDigits(monthNumber)}-${twoDigits(day)}T${time}Z`);
  // 30 February would otherwise roll over into March.
  return date.getUTCDate() === Number(day) ? date : undefined;
}

/** A two-digit year is the latest one that is at most 50 years ahead. */
function fullYear(year: string): string {
  if (year.length === 4) return year;
  const latest = new Date().getUTCFullYear() + 50;
  return String(latest - ((latest - Number(year)) % 100));
}

function twoDigits(value: number | string): string {
  return String(value).padStart(2, "0");
}
