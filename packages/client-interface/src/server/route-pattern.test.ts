import { UriBuilderFactory } from "@freshet/http-core";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { connected } from "../fixtures/connected.js";
import { getExchange, postExchange } from "../index.js";

async function arrived(options, argument, clientOptions?) {
  const { call, handler } = connected(getExchange(options), undefined, clientOptions);
  await call(argument);
  const { path, params } = handler.mock.lastCall![0];
  return { path, params };
}

const Page = z.strictObject({ page: z.number().default(1) });
const ValibotPage = v.strictObject({ page: v.optional(v.number(), 1) });

test.each([Page, ValibotPage])(
  "params get the template's names that they declare",
  async (params) => {
    const paged = { params: { page: 5 } };
    for (const url of ["/x{?page}", "/x?a=1{&page,sort}", "/x?page=first"])
      expect((await arrived({ url, params }, paged)).params).toEqual({ page: 5 });
    const sorted = { path: { sort: "up" }, ...paged };
    expect(await arrived({ url: "/x{?sort}", params }, sorted)).toEqual(sorted);
    const both = { path: { at: "top" }, ...paged };
    expect(await arrived({ url: "/x?page={at}", params }, both)).toEqual(both);
  },
);

test("a name that is given in both path and params stays apart", async () => {
  expect(await arrived({ url: "/x{?page}", params: Page }, { path: { page: 5 } })).toEqual({
    path: { page: "5" },
    params: { page: 1 },
  });
  const tagged = { path: {}, params: { tag: "b" } };
  expect(await arrived({ url: "/x?tag=a" }, tagged)).toEqual(tagged);
});

test("a list in params keeps all its items, and a form leaves the query to the path", async () => {
  const params = z.object({ tag: z.array(z.string()) });
  const tag = ["a,b", "c"];
  expect((await arrived({ url: "/x{?tag*}", params }, { params: { tag } })).params).toEqual({
    tag,
  });
  const contentType = "application/x-www-form-urlencoded";
  const form = connected(postExchange({ url: "/x{?page*}", contentType, params: Page }));
  const sent = { path: { page: ["a", "b"] }, params: { page: 5 } };
  await form.call(sent);
  expect(form.handler.mock.lastCall![0]).toMatchObject(sent);
});

test.each(["/x{?tag*}", "/x?a=1{&tag*}", "/x{;tag*}"])(
  "%s gives a list for several values",
  async (url) => {
    const piece = fc.constantFrom("a", ",", "/", ";", "=", "%", "%2F", "+", " ", "é", "&");
    const item = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(""));
    await fc.assert(
      fc.asyncProperty(fc.array(item, { minLength: 1, maxLength: 3 }), async (items) => {
        const path = { tag: items.length > 1 ? items : items[0] };
        expect((await arrived({ url }, { path })).path).toEqual(path);
      }),
      { seed: 1, numRuns: 30 },
    );
  },
);

test.each([
  ["/x?q=name:{name}", { name: "a/b, c:%" }],
  ["/x?range={from}-{to}", { from: "1", to: "9" }],
  ["/x?a+b={c}", { c: "" }],
  ["/{id}?copy={id}", { id: "7" }],
])("%s gives its variables", async (url, path) => {
  expect(await arrived({ url }, { path })).toEqual({ path, params: {} });
});

test.each(["template-and-values", "values-only", "uri-component", "none"] as const)(
  "a fixed query is found as a client sends it under %s",
  async (encodingMode) => {
    const uriBuilderFactory = new UriBuilderFactory({ baseUrl: "http://127.0.0.1", encodingMode });
    const piece = fc.constantFrom("a", "+", " ", "%20", "%2B", "%", "é", "%C3%A9", "?", "/", "[");
    const text = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
    const check = async (name, value) => {
      const url = `/x?n${name}=${value}`.replaceAll("%a", "%z");
      expect(await arrived({ url }, { uriBuilderFactory })).toEqual({ path: {}, params: {} });
    };
    const examples: [string, string][] = [["", "atom+xml"]];
    await fc.assert(fc.asyncProperty(text, text, check), { seed: 1, numRuns: 40, examples });
  },
);

test("a fixed query is found in another client's spelling, and no other value is", async () => {
  const { serve } = connected(getExchange({ url: "/{id}?fmt=atom+xml{&id}" }));
  const statusOf = async (query) => (await serve(new Request(`http://a.test/1?${query}`))).status;
  expect(await statusOf("fmt=atom%2bxml")).toBe(204);
  for (const query of ["fmt=atom", "other=atom+xml", "", "fmt=atom+xml&id=2"])
    expect(await statusOf(query)).toBe(404);
});

test("gives the segments of {/dirs*} as one path", async () => {
  expect((await arrived({ url: "/x{/dirs*}" }, { path: { dirs: ["a", "b"] } })).path).toEqual({
    dirs: "a/b",
  });
});
