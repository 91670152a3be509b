import { UriBuilderFactory } from "@freshet/http-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import {
  entityOf,
  getExchange,
  headersOnly,
  httpExchange,
  httpInterface,
  postExchange,
  streamOf,
} from "../index.js";
import { joinUrls } from "./join-urls.js";

const Any = z.object({});

test.each<[object, RegExp]>([
  [{ url: "/a/{id" }, /url of add\(\).*needs its/],
  [{ url: "/a/:id" }, /url of add\(\).*\{id\}/],
  [{ url: "/a#top" }, /url of add\(\).*fragment/],
  [{ url: new URL("http://pets.test") }, /url of add\(\).*not URL/],
  [{ accept: "json" }, /accept of add\(\)/],
  [{ accept: [] }, /accept of add\(\)/],
  [{ contentType: "text/*" }, /contentType of add\(\).*range/],
  [{ headers: { "x-a": "1\r\nx-b: 2" } }, /headers of add\(\)/],
  [{ params: { page: z.number() } }, /params of add\(\).*Standard Schema/],
  [{ body: Date }, /body of add\(\)/],
  [{ body: Any, parts: Any }, /add\(\).*body and parts/],
  [{ parts: Any, contentType: "application/json" }, /add\(\).*multipart/],
  [{ returns: entityOf }, /returns of add\(\)/],
  [{ returns: null }, /returns of add\(\)/],
  [{ returns: streamOf(Blob as any) }, /returns of add\(\).*streamOf/],
  [{ returns: entityOf(headersOnly as any) }, /returns of add\(\)/],
  [{ retuns: Any }, /Unknown option "retuns" of add\(\)/],
])("a bad method fails when it is declared: case %#", (options, message) => {
  expect(() => httpInterface({}, { add: postExchange(options) })).toThrow(message);
});

test("so does any other bad declaration", () => {
  const declare = httpInterface as (...parts: unknown[]) => unknown;
  expect(() => declare({ url: "{" }, {})).toThrow(/url of the interface/);
  expect(() => declare({ get: getExchange() })).toThrow(/two records/);
  expect(() => declare({}, { get: getExchange })).toThrow(/get\(\).*getExchange\(/);
  expect(() => declare({}, { get: getExchange("/pets" as any) })).toThrow(/record of options/);
  expect(() => declare({}, { get: getExchange({ body: Any } as any) })).toThrow(/GET sends no/);
  expect(() => declare({}, { get: httpExchange({ method: "G T" }) })).toThrow(/method of get/);
  expect(() => declare({}, { get: httpExchange({} as any) })).toThrow(/method of get/);
  // biome-ignore lint/suspicious/noThenProperty: it is what must be refused
  expect(() => declare({}, { then: getExchange() })).toThrow(/then\(\)/);
});

test.each([
  ["/a/", "/b", "/a/b"],
  ["/a", "b/", "/a/b/"],
  ["/a", "", "/a"],
  ["/a", "/", "/a/"],
  ["/a", "{?q}", "/a{?q}"],
  ["/a/", "{/id}", "/a{/id}"],
  ["/a", "{.format}", "/a{.format}"],
  ["/a?v=1", "/b?w=2", "/a/b?v=1&w=2"],
  ["/a{?key}", "/b{?q}", "/a/b{?key}{&q}"],
  ["/a", "https://other.test/b", "https://other.test/b"],
])("%s and %s join as %s", (shared, own, joined) => {
  expect(joinUrls(shared, own)).toBe(joined);
});

test("templates join as a base URL and a template do", () => {
  const url = fc.stringMatching(/^\/?([ab]\/?){0,3}(\?[xy]=1)?$/);
  fc.assert(
    fc.property(url, url, (shared, own) => {
      const base = `http://pets.test/${shared.replace(/^\//, "")}`;
      expect(new UriBuilderFactory().expand(joinUrls(base, own)).href).toBe(
        new UriBuilderFactory(base).expand(own).href,
      );
    }),
    { seed: 1 },
  );
});
