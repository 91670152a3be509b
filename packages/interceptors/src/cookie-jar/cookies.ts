import type { ClientRequest, Interceptor, ResponseHead } from "@freshet/client-core";
import { cookiePairs } from "@freshet/http-core/support";
import { CookieJar } from "tough-cookie";
import { check, hasMethods } from "../checks.js";
import { named } from "../named.js";

/**
 * Keeps the cookies that servers set, and sends them back by the rules of RFC 6265. Register it as
 * a network interceptor, so that it sees each redirect.
 *
 * @param jar A tough-cookie `CookieJar`, to fill, share or save. The default is an empty one.
 * @example
 * RestClient.builder().baseUrl(url).networkInterceptor(cookies()).build();
 */
export function cookies(
  jar: Pick<CookieJar, "getCookieString" | "setCookie"> = new CookieJar(),
): Interceptor {
  check("cookies", "jar", jar, [
    (value) => hasMethods(value, "getCookieString", "setCookie"),
    "a CookieJar from tough-cookie",
  ]);
  // Only the reply's own URL will do: the request may have been redirected to another host.
  const store = async ({ headers, url }: ResponseHead): Promise<void> => {
    for (const header of headers.getAll("set-cookie")) {
      // As in a browser, a cookie that is malformed or meant for another domain is dropped.
      await jar.setCookie(header, url.href, { ignoreError: true });
    }
  };
  return named("cookies", async (request, next) => {
    let head: ResponseHead | undefined;
    const onStart = (started: ResponseHead): void => {
      head = started;
    };
    const sent = withStored(request, await jar.getCookieString(request.url.href));
    try {
      const response = await next(sent.withObserver({ download: { onStart } }));
      head = response;
      return response;
    } finally {
      // A reply whose body fails has set its cookies all the same.
      if (head) await store(head);
    }
  });
}

/** The request's own cookies replace the stored ones of their names. */
function withStored(request: ClientRequest, stored: string): ClientRequest {
  if (!stored) return request;
  const own = cookiePairs(request.headers);
  const ownNames = own.map(nameOf);
  const kept = stored.split("; ").filter((pair) => !ownNames.includes(nameOf(pair)));
  return request.withHeader("Cookie", [...kept, ...own].join("; "));
}

function nameOf(pair: string): string | undefined {
  return pair.split("=", 1)[0];
}
