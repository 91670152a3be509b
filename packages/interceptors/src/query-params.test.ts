import type { Script } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import { CLIENTS, restClient } from "./fixtures/clients.js";
import { queryParams } from "./index.js";

const echo: Script = (response, { url }) => response.end(url);
const interceptors = [queryParams({ at: "10:00+01:00", tag: ["a b", 2], none: undefined })];
const added = "at=10%3A00%2B01%3A00&tag=a%20b&tag=2";

describe.each(CLIENTS)("queryParams on $name", ({ connect }) => {
  it("adds to any URL, and leaves its encoding", async () => {
    const server = await serve(echo);
    const send = connect({ baseUrl: `${server.url}/api`, interceptors });
    expect(await send("")).toBe(`/api?${added}`);
    expect(await send("/{id}?q={q}", { variables: { id: 1, q: "a,b" } })).toBe(
      `/api/1?q=a%2Cb&${added}`,
    );
    expect(await send(new URL(`${server.url}/q?ids=1%2C2,3&s=a+b&flag#top`))).toBe(
      `/q?ids=1%2C2,3&s=a+b&flag&${added}`,
    );
  });

  it("repeats no parameter, and skips untrusted origins", async () => {
    const [home, other] = [await serve(echo), await serve(echo)];
    const send = connect({ baseUrl: home.url, interceptors });
    expect(await send("/?tag=own")).toBe("/?tag=own&at=10%3A00%2B01%3A00");
    expect(await send(new URL(other.url))).toBe("/");
  });
});

it("adds to a builder's URL", async () => {
  const server = await serve(echo);
  const request = restClient({ baseUrl: server.url, interceptors })
    .get()
    .uri("/p", (uri) => uri.queryParam("q", "%"));
  expect(await request.retrieve().body(String)).toBe(`/p?q=%25&${added}`);
});
