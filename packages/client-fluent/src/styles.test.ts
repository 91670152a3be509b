import { reply } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import { describe, expect, it } from "vitest";
import { form, RestClient } from "./index.js";

const color = { R: 1, G: 2 };
const cycle: any = { list: [] };
cycle.list.push(cycle);
class Hidden {
  #secret = 1;
  reveal() {
    return this.#secret;
  }
}

async function onWire(send: (stage: any) => any) {
  const server = await serve(reply(204));
  await send(RestClient.create(server.url).post()).retrieve().toBodilessEntity();
  return server.requests[0]!;
}

describe.each([
  [
    "query",
    async (fields, styles?) => (await onWire((post) => post.query(fields, styles))).url.slice(2),
  ],
  [
    "form",
    async (fields, styles?) =>
      `${(await onWire((post) => post.body(form(fields, styles)))).body}`.replaceAll("+", "%20"),
  ],
])("%s", (_, written) => {
  it.each([
    ["repeat", { a: [1, 2], c: color }, "a=1&a=2&R=1&G=2"],
    [
      "repeat",
      { pageable: { page: 0, sort: ["a,asc", "b"], size: undefined } },
      "page=0&sort=a%2Casc&sort=b",
    ],
    [
      "comma",
      { a: [1, null, "2,3"], c: color, none: [], text: "x,y" },
      "a=1,2%2C3&c=R,1,G,2&text=x%2Cy",
    ],
    ["space", { a: [1, 2], c: color, text: "x y" }, "a=1%202&c=R%201%20G%202&text=x%20y"],
    ["pipe", { a: [1, 2], c: color }, "a=1%7C2&c=R%7C1%7CG%7C2"],
    ["brackets", { a: [1, 2], c: color }, "a[]=1&a[]=2&c[R]=1&c[G]=2"],
    ["brackets", { a: [{ p: 1, q: [2] }, null, { p: "&" }] }, "a[0][p]=1&a[0][q][]=2&a[1][p]=%26"],
    [
      "brackets",
      { x: color, y: { z: color }, at: new Date(0) },
      "x[R]=1&x[G]=2&y[z][R]=1&y[z][G]=2&at=1970-01-01T00%3A00%3A00.000Z",
    ],
    ["brackets", { a: [{ hash: "secret", toJSON: () => ({ id: 7 }) }] }, "a[0][id]=7"],
    ["comma", { a: { hash: "secret", toJSON: () => [1, 2] } }, "a=1,2"],
    ["json", { a: [1], c: { R: null }, none: null }, "a=%5B1%5D&c=%7B%22R%22%3Anull%7D"],
    [{ a: "comma" }, { a: [1, 2], b: [1, 2], constructor: [3] }, "a=1,2&b=1&b=2&constructor=3"],
  ])("writes in the style %j", async (styles, fields, expected) => {
    expect(await written(fields, styles)).toBe(expected.replace(/[[\]]/g, encodeURIComponent));
  });

  it.each([
    [undefined, color, /"field".*"repeat", "comma", "space", "pipe", "brackets" or "json"/],
    ["repeat", { inner: color }, /"field".*nested too deeply/],
    ["repeat", [color], /"field".*nested too deeply/],
    ["comma", [[1]], /"field".*nested too deeply/],
    ["comma", { list: [1] }, /"field".*nested too deeply/],
    ["space", ["a b"], /"field".*separator/],
    ["pipe", ["a|b"], /"field".*separator/],
    ["brackets", cycle, /"field".*field\[list\]\[0\] leads back to itself/],
    ["brackets", { "a]b": 1 }, /"field".*bracket/],
    ["brackets", new Hidden(), /"field".*hidden/],
    ["brackets", { map: new Map() }, /"field\[map\]".*Map/],
    ["brackets", [[1], [], [2]], /"field".*field\[1\] is empty/],
    ["json", cycle, /"field".*circular/],
    ["json", [new Set([1])], /"field".*Set/],
    ["deepObject", color, /Unknown style "deepObject"/],
  ])("refuses what %s cannot express: case %#", async (style, field, message) => {
    expect((await rejection(written({ field }, style))).message).toMatch(message);
  });

  it("refuses a record whose content is hidden", async () => {
    await expect(written(new Hidden())).rejects.toThrow("Hidden");
  });
});

it("a form brings its own type over a default one, and keeps to a declared charset", async () => {
  const server = await serve(reply(204));
  const client = RestClient.create({
    baseUrl: server.url,
    defaultHeaders: { "content-type": "application/json" },
  });
  const body = form({ a: ["é", "b c"] }, "comma");
  await client.post().body(body).retrieve().body();
  await client
    .post()
    .contentType("application/x-www-form-urlencoded;charset=iso-8859-1")
    .body(body)
    .retrieve()
    .body();
  expect(server.requests[0]!.headers["content-type"]).toBe("application/x-www-form-urlencoded");
  expect(server.requests.map(({ body }) => `${body}`)).toEqual(["a=%C3%A9,b+c", "a=%E9,b+c"]);
});

it("a form within JSON is refused", () =>
  expect(onWire((post) => post.body({ login: form({ a: 1 }) }))).rejects.toThrow(
    'the Form at "login"',
  ));

it("gives every item of a list its index in brackets, if any of them is nested", async () => {
  const { url } = await onWire((post) => post.query({ a: [1, { b: 2 }, 3] }, "brackets"));
  expect(decodeURIComponent(url)).toBe("/?a[0]=1&a[1][b]=2&a[2]=3");
});
