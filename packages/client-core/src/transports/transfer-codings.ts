import type { HttpHeaders } from "@freshet/http-core";

/** The transfer codings that are left on a reply's body once its chunks have been joined. */
export function transferCodings(headers: HttpHeaders): string[] {
  const header = headers.get("transfer-encoding");
  if (header === undefined || header === "chunked") return [];
  const names = header
    .toLowerCase()
    .split(",")
    .map((name) => name.trim());
  return names.filter((name) => !/^(?:chunked|identity|)$/.test(name));
}

export function unknownTransferCoding(name: string): Error {
  return new Error(`cannot decode the transfer coding "${name}"`);
}
