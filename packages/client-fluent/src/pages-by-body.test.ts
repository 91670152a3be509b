import { replyJson, type Script } from "@freshet/test-server";
import { collect, serve } from "@freshet/test-server/vitest";
import { expect, it } from "vitest";
import { form, HttpEntity, type PageOptions, RestClient } from "./index.js";

/** The requests of a search whose pages give these cursors, and then the error, if it fails. */
async function search(cursors: unknown[], options: PageOptions<any>, first: unknown = { q: "a" }) {
  const server = await serve(...(cursors.map((cursor) => replyJson({ cursor })) as [Script]));
  const pages = RestClient.create(server.url).post().uri("/find").body(first).retrieve();
  const error = await collect(pages.pages(options)).then(
    () => [],
    ({ message }) => [message.replace(/^.*?: /, "")],
  );
  return [...server.requests.map(({ url, body }) => `${url} ${body}`), ...error];
}

const nextBody = async ({ body: { cursor } }: any) => (cursor ? { cursor } : undefined);
const FIRST = '/find {"q":"a"}';

it("posts each cursor to the same URL", async () => {
  expect(await search([1, 2, null], { nextBody })).toEqual([
    FIRST,
    '/find {"cursor":1}',
    '/find {"cursor":2}',
  ]);
});

it("takes the URL from next, and ends when either says so", async () => {
  const next = ({ body, url }: any) => (body.cursor === 9 ? undefined : new URL("/scroll", url));
  for (const last of [null, 9])
    expect(await search([1, last], { next, nextBody })).toEqual([FIRST, '/scroll {"cursor":1}']);
});

it.each<[string, PageOptions<any>]>([
  ["JSON", { nextBody }],
  ["a form", { nextBody: ({ body }) => (body.cursor ? form(body) : undefined) }],
  ["a query", { next: ({ body }) => (body.cursor ? body : undefined) }],
])("sends the same cursor in %s again only with allowRepeats", async (_, options) => {
  const [, , error] = await search([1, 1, null], options);
  expect(error).toMatch(/^page 3 would repeat .* allowRepeats: true/);
  const [, second, third, ...rest] = await search([1, 1, null], { ...options, allowRepeats: true });
  expect([third, rest]).toEqual([second, []]);
});

it("keeps the headers of the first body, but not its length", async () => {
  const headers = { "content-type": "application/x-www-form-urlencoded", "content-length": 3 };
  expect(await search([1, null], { nextBody }, new HttpEntity({ q: "a" }, headers))).toEqual([
    "/find q=a",
    "/find cursor=1",
  ]);
});

it("does not post what is left of a cursor that is empty", async () => {
  expect(await search([""], { nextBody: ({ body }) => body.cursor && body })).toEqual([
    FIRST,
    'nextBody() returned "". Return a body, or undefined at the end.',
  ]);
});

it("sends a record as a form if the first body was one", async () => {
  expect(await search([1, null], { nextBody }, form({ q: "a" }))).toEqual([
    "/find q=a",
    "/find cursor=1",
  ]);
});

it("takes an empty cursor and none for the same page", async () => {
  const server = await serve(replyJson(null));
  const response = RestClient.create(server.url).get().query({ cursor: "" }).retrieve();
  const pages = response.pages({ next: ({ body }) => ({ cursor: body }) });
  await expect(collect(pages)).rejects.toThrow("page 2 would repeat");
});

it("writes each form in the styles of the first", async () => {
  const requests = await search([[1, 2], [3, 4], null], { nextBody }, form({ q: "a" }, "comma"));
  expect(requests.slice(1)).toEqual(["/find cursor=1,2", "/find cursor=3,4"]);
});
