import { expectTypeOf, test } from "vitest";
import { form, json, type ResponseEntity, RestClient } from "./index.js";

const get = RestClient.create("http://h").get();

test("an object needs a style, and a style a field", () => {
  get.query({ filter: { kind: "dog" }, page: 1 }, { filter: "brackets" });
  form({ items: [{ price: 1 }] }, "brackets");
  // @ts-expect-error: no style
  get.query({ filter: { kind: "dog" } });
  // @ts-expect-error: nor in a form
  form({ filter: { kind: "dog" } });
  // @ts-expect-error: a misspelt field
  get.query({ filter: { kind: "dog" } }, { filtr: "brackets" });
  // @ts-expect-error: no such style
  form({ ids: [1] }, "csv");
});

test("the parameters of query() are those without a style", () => {
  expectTypeOf<Parameters<typeof get.query>["length"]>().toEqualTypeOf<1>();
});

test("next gets a typed page", () => {
  const pages = get.retrieve().pages(json<{ cursor?: string }>(), {
    next: ({ body }) => (body.cursor ? { after: body.cursor } : undefined),
  });
  expectTypeOf(pages).toEqualTypeOf<AsyncIterable<ResponseEntity<{ cursor?: string }>>>();
  get.retrieve().pages<{ page: number }>({ next: ({ body }) => ({ page: body.page + 1 }) });
  get.retrieve().pages({ next: ({ url }) => url, maxPages: 2 });
});
