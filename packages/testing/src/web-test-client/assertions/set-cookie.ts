import type { HttpHeaders } from "@freshet/http-core";

export interface SetCookie {
  readonly name: string;
  readonly value: string;
  /** By lower-case name. A flag such as Secure has the value `""`. */
  readonly attributes: ReadonlyMap<string, string>;
}

/** The cookies that a reply sets, in order. */
export function cookiesSetBy(headers: HttpHeaders): SetCookie[] {
  return headers.getAll("set-cookie").flatMap((header) => {
    const [pair = "", ...rest] = header.split(";");
    if (!pair.includes("=")) return [];
    const [name, value] = split(pair);
    const attributes = new Map(rest.map(split).map(([key, text]) => [key.toLowerCase(), text]));
    return [{ name, value, attributes }];
  });
}

function split(pair: string): [name: string, value: string] {
  const [name = "", ...value] = pair.split("=");
  return [name.trim(), value.join("=").trim()];
}
