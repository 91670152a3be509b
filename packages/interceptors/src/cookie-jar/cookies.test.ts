import { cutShort, reply, type Script, trickle } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { CookieJar } from "tough-cookie";
import { describe, expect, it } from "vitest";
import { cookies } from "../cookies.js";
import { CLIENTS } from "../fixtures/clients.js";
import { retry, when } from "../index.js";

const echo: Script = (response, { headers }) => response.end(headers.cookie ?? "none");

describe.each(CLIENTS)("cookies on $name", ({ connect }) => {
  it("keeps a login's cookie through its redirect, until it expires", async () => {
    const server = await serve(
      reply(303, {
        location: "/home",
        "set-cookie": ["sid=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT", "admin=1; Path=/admin"],
      }),
      echo,
      echo,
      reply(302, { location: "/", "set-cookie": "sid=; Max-Age=0" }),
      echo,
    );
    const send = connect({ baseUrl: server.url, networkInterceptors: [cookies()] });
    expect(await send("/login", { method: "POST" })).toBe("sid=1");
    expect(await send("/admin/x")).toBe("admin=1; sid=1");
    expect(await send("/logout")).toBe("none");
  });

  it("drops bad cookies, and lets the call's own win", async () => {
    const jar = new CookieJar();
    await jar.setCookie("elsewhere=1", "http://other.test/");
    const server = await serve(
      reply(200, { "set-cookie": ["a=1", "b=2", "c=3; Domain=other.test", ";;"] }),
      echo,
    );
    const send = connect({ baseUrl: server.url, networkInterceptors: [cookies(jar)] });
    await send();
    expect(await send("/", { headers: { Cookie: "a=own" } })).toBe("b=2; a=own");
    expect(await jar.getCookieString("http://other.test/")).toBe("elsewhere=1");
  });

  it.each([
    ["is cut off", cutShort("x", 9, { "set-cookie": "sid=1" })],
    ["stalls", trickle(["x"], { headers: { "set-cookie": "sid=1" }, ending: "stall" })],
  ])("keeps the cookie of a reply whose body %s", async (_, broken) => {
    const server = await serve(broken, echo);
    const send = connect({
      baseUrl: server.url,
      timeout: 500,
      interceptors: [retry({ delay: 0 })],
      networkInterceptors: [cookies()],
    });
    expect(await send()).toBe("sid=1");
  });

  it("can be kept to trusted origins", async () => {
    const other = await serve(echo);
    const home = await serve(reply(302, { location: other.url, "set-cookie": "sid=1" }), echo);
    const send = connect({
      baseUrl: home.url,
      networkInterceptors: [when((request) => request.trusted, cookies())],
    });
    expect([await send(), await send()]).toEqual(["none", "sid=1"]);
  });
});
