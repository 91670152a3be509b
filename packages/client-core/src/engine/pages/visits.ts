import type { UrlParts } from "@freshet/http-core/support";
import { toBytes } from "../../text/bytes.js";

/** The requests that a loop has made. It keeps a hash of each, however long their cursors are. */
export class Visits {
  readonly #pages = new Map<bigint, number>();

  /** Notes a page's request, and gives the first page that made it, in any spelling of its query. */
  firstPage(page: number, method: string, url: UrlParts, body: string | Uint8Array = ""): number {
    const params = new URLSearchParams(url.query);
    params.sort();
    const hash = hashOf(toBytes(`${method} ${url.origin}${url.path}?${params} `), toBytes(body));
    const first = this.#pages.get(hash) ?? page;
    this.#pages.set(hash, first);
    return first;
  }
}

/** Two lanes of 32 bits, each of which multiplies and folds its high bits back in. */
function hashOf(...pieces: Uint8Array[]): bigint {
  let [high, low] = [1, 2];
  for (const piece of pieces) {
    for (const byte of piece) {
      high = Math.imul(high ^ byte, 0x9e3779b1);
      low = Math.imul(low ^ byte, 0x85ebca6b);
      high ^= high >>> 15;
      low ^= low >>> 13;
    }
  }
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}
