import { expect, it } from "vitest";
import { z } from "zod";
import { httpInterface, implement, postExchange } from "../index.js";

const FORM = "application/x-www-form-urlencoded";
const Tree: z.ZodType = z.union([
  z.object({ at: z.date().optional(), a: z.lazy(() => Tree).optional() }),
  z.array(z.lazy(() => Tree)),
  z.string(),
]);
const fields = z.object({ a: Tree });
const serve = implement(
  httpInterface(
    {},
    {
      tree: postExchange({ url: "/tree", body: Tree }),
      any: postExchange({ url: "/any" }),
      keys: postExchange({ url: "/keys", contentType: FORM, styles: "brackets" }),
      field: postExchange({ url: "/field", contentType: FORM, params: fields }),
      styled: postExchange({ url: "/styled", contentType: FORM, params: fields, styles: "json" }),
    },
  ),
  { keys() {}, tree() {}, any() {}, field() {}, styled() {} },
);

const nested = (depth: number) =>
  `${'{"a":'.repeat(depth)}"\\"${"[".repeat(300)}"${"}".repeat(depth)}`;
const part = (bytes: number) => `--b\r\nA: ${"a".repeat(bytes - 7)}\r\n\r\nx\r\n--b--`;

it.each<[string, string, (size: number) => string, number]>([
  ["/tree", "application/json", nested, 256],
  ["/any", "application/json", nested, 256],
  ["/any", "application/x-ndjson", (depth) => `${nested(depth)}\n${nested(depth)}`, 256],
  ["/field", FORM, (depth) => `a=${nested(depth)}`, 256],
  ["/styled", FORM, (depth) => `a=${nested(depth)}`, 256],
  ["/any", FORM, (count) => `${"a&".repeat(count - 1)}a`, 100_000],
  [
    "/keys",
    FORM,
    (count) => `${"a[b][]&".repeat(49_999)}c${"[d]".repeat(count - 99_998)}`,
    100_000,
  ],
  ["/any", "multipart/form-data; boundary=b", part, 65_536],
])("%s takes %s up to its limit, and then names that", async (path, type, bodyOf, limit) => {
  const post = (body: string) =>
    serve(
      new Request(`http://a.test${path}`, {
        method: "POST",
        headers: { "content-type": type },
        body,
      }),
    );
  const [within, past] = [await post(bodyOf(limit)), await post(bodyOf(limit + 1))];
  expect([within.status, past.status]).toEqual([204, 400]);
  expect((await past.json()).detail).toContain(String(limit));
});
