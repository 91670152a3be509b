import type { ResponseEntity } from "@freshet/http-core";
import { checkAgainst } from "@freshet/http-core/support";
import { BOOLEAN, FUNCTION } from "../../errors/option-checks.js";

/** Where the next page is: a `URL`, query values to replace, or nowhere. */
export type NextPage = URL | URLSearchParams | Readonly<Record<string, unknown>> | null | undefined;

/** Options of `pages`. */
export interface PageOptions<Body = unknown> {
  /**
   * Finds the next page. It returns a `URL`, a record of query values to replace in this page's
   * request, or `undefined` at the end. The default follows `Link: <…>; rel="next"`.
   */
  readonly next?: ((page: ResponseEntity<Body>) => NextPage | PromiseLike<NextPage>) | undefined;
  /**
   * Gives the next request's body, or `undefined` at the end. It may be async. The URL stays the
   * same unless {@link next} is given too, and then either of them can end the loop.
   */
  readonly nextBody?: ((page: ResponseEntity<Body>) => unknown) | undefined;
  /** Lets the same request be sent again, for a scroll whose cursor stays the same. */
  readonly allowRepeats?: boolean | undefined;
  /** The loop ends after this many pages. The default is no limit. */
  readonly maxPages?: number | undefined;
}

export function checkPageOptions(options: PageOptions): void {
  const isCount = (value: number): boolean =>
    value === Infinity || (Number.isInteger(value) && value >= 0);
  checkAgainst(
    {
      next: FUNCTION,
      maxPages: [isCount, "a whole number from 0"],
      nextBody: FUNCTION,
      allowRepeats: BOOLEAN,
    },
    options,
    { kind: "pages" },
  );
}
