import { reasonPhrase } from "./reason-phrase.js";
import { STATUS_CODES } from "./status-codes.js";

const FUNCTIONS = {
  /** The standard phrase for a status, such as `"Not Found"`; `undefined` if it has none. */
  reasonPhrase,
  /** 100 to 199. */
  is1xxInformational: (status: number): boolean => status >= 100 && status < 200,
  /** 200 to 299. */
  is2xxSuccessful: (status: number): boolean => status >= 200 && status < 300,
  /** 300 to 399. */
  is3xxRedirection: (status: number): boolean => status >= 300 && status < 400,
  /** 400 to 499. */
  is4xxClientError: (status: number): boolean => status >= 400 && status < 500,
  /** 500 to 599. */
  is5xxServerError: (status: number): boolean => status >= 500 && status < 600,
  /** 400 to 599. */
  isError: (status: number): boolean => status >= 400 && status < 600,
};

/**
 * Status codes, which are plain numbers, and functions over them that can be passed unbound.
 *
 * @example
 * entity.status === HttpStatus.NOT_FOUND;
 * retrieve().onStatus(HttpStatus.is4xxClientError, handler);
 */
export const HttpStatus: Readonly<typeof STATUS_CODES & typeof FUNCTIONS> =
  /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.assign({}, STATUS_CODES, FUNCTIONS));
