// JSON whose integers keep every digit. A bigint passes through `JSON` as a string behind a mark.

/** No data holds it, as it is made anew for each use. */
const newMark = (): string => `bigint${Math.random().toString(36).slice(2)}:`;

/** `JSON.stringify`, in which a bigint is a number. `check` sees each member before its `toJSON`. */
export function stringifyKeepingDigits(
  value: unknown,
  check: (given: unknown, written: unknown) => void,
): string | undefined {
  const mark = newMark();
  const text: string | undefined = JSON.stringify(value, function (key, member) {
    check(this[key], member);
    return typeof member === "bigint" ? mark + member : member;
  });
  return text?.replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1");
}

/** `JSON.parse`, in which a long integer is a bigint. It gives `undefined` for what is no JSON. */
export function parseKeepingDigits(text: string): unknown {
  const mark = newMark();
  const marked = text.replace(/"(?:[^"\\]|\\.)*"?|[\w.+-]+/g, (token) =>
    /^-?\d{16,}$/.test(token) ? `"${mark}${token}"` : token,
  );
  try {
    return JSON.parse(marked, (_, member) =>
      typeof member === "string" && member.startsWith(mark)
        ? BigInt(member.slice(mark.length))
        : member,
    );
  } catch {
    return undefined;
  }
}
