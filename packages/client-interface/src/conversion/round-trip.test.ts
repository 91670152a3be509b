import { RestClient } from "@freshet/client-fluent";
import { replyJson } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { connected } from "../fixtures/connected.js";
import {
  createClient,
  getExchange,
  httpInterface,
  implement,
  ProblemDetail,
  postExchange,
  streamOf,
} from "../index.js";

const FORM = "application/x-www-form-urlencoded";
const at = new Date("2024-02-29T10:00:00Z");
const never = new Date(0);

/** What the handler gets in `field` when Freshet's client is given `value`. */
async function arrived(field, schema, value, contentType?) {
  const { call, handler } = connected(postExchange({ [field]: schema, contentType } as never));
  await call({ [field]: value });
  return handler.mock.lastCall![0][field];
}

/** Serves one request that no Freshet client made. */
async function served(options, query, init = {}) {
  const [handler, onError] = [vi.fn(), vi.fn()];
  const definition = httpInterface({}, { it: postExchange(options) });
  const request = new Request(`http://pets.test/?${query}`, { method: "POST", ...init });
  const response = await implement(definition, { it: handler } as never, { onError })(request);
  const problem = response.ok ? undefined : await response.json();
  return { status: response.status, problem, onError, ...handler.mock.lastCall?.[0] };
}

const asJson = (value) => ({
  body: JSON.stringify(value),
  headers: { "content-type": "application/json" },
});

const Tree = z.object({
  at: z.date().catch(never),
  get below() {
    return z.array(Tree);
  },
});
const Either = z.union([z.object({ n: z.number() }), z.object({ at: z.date() })]);

const SCALARS = [
  [z.number().catch(1), 5],
  [z.coerce.boolean(), false],
  [z.boolean().catch(true), false],
  [z.bigint().catch(1n), 9007199254740993n],
  [z.bigint().default(1n), 5n],
  [z.literal([1n, 2n]).catch(1n), 2n],
  [z.date().min(never).catch(never), at],
  [z.date().meta({ id: "When", type: "string" }).catch(never), at],
  [z.enum({ low: 1, high: 2 }).catch(1), 2],
  [z.number().nullable().catch(1), null],
  [z.union([z.literal("all"), z.number()]).catch("all"), 5],
  [z.union([z.email(), z.number()]).catch(0), 5],
  [z.union([z.number(), z.string()]), "5"],
  [z.union([z.string().refine((text) => text.startsWith("#")), z.number()]), 5],
  [z.union([z.array(z.number()), z.number()]), 5],
  [z.array(z.number().catch(0)), [1, 2]],
  [z.array(z.coerce.boolean()), [false]],
  [z.array(z.date()).catch([]), [at, never]],
  [z.array(z.string()).catch(["x"]), []],
  [z.array(z.string()).min(1).nullable(), null],
  [z.tuple([z.string(), z.number().catch(0)], z.coerce.boolean()), ["1", 2, false]],
] as const;

const NESTED = [
  [z.date().catch(never), at],
  [z.date().catch(never), new Date("+012345-01-01T00:00:00Z")],
  [z.object({ at: z.date().catch(never), text: z.string() }), { at, text: at.toISOString() }],
  [Either, { at }],
  [z.array(Either), [{ at }, { n: 1 }]],
  [z.union([z.object({ n: z.number(), at: z.date() }), z.object({ n: z.number() })]), { n: 1, at }],
  [z.union([z.object({ at: z.date() }), z.object({ at: z.string() })]), { at: at.toISOString() }],
  [z.record(z.string(), z.date().nullable().catch(null)), { a: at, b: null }],
  [Tree, { at, below: [{ at, below: [] }] }],
  [Tree.and(z.object({ on: z.date().catch(never) })), { at, below: [], on: at }],
] as const;

describe.each([
  ["params", undefined],
  ["params", FORM],
  ["body", FORM],
  ["parts", undefined],
])("%s (%s)", (field, contentType) => {
  test.each([...SCALARS, ...NESTED])("gets what was sent: case %#", async (a, value) => {
    expect(await arrived(field, z.object({ a }), { a: value }, contentType)).toEqual({ a: value });
  });

  test("a union of records is told apart by its fields", async () => {
    const Tagged = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal(1), id: z.string() }),
      z.object({ kind: z.literal(2), id: z.number().catch(0) }),
    ]);
    const cases = [
      [Tagged, { kind: 1, id: "7" }],
      [Tagged, { kind: 2, id: 7 }],
      [Either, { at }],
      [z.record(z.string(), z.number().catch(0)), { a: 1 }],
      [z.looseRecord(z.string().regex(/^n/), z.number().catch(0)), { n1: 1, other: "2" }],
    ];
    for (const [schema, value] of cases)
      expect(await arrived(field, schema, value, contentType)).toEqual(value);
  });
});

// A client refuses `null` for a header.
test.each(SCALARS.filter(([, value]) => value !== null))(
  "a header gets what was sent: case %#",
  async (schema, value) => {
    const headers = { "X-A": value };
    expect(await arrived("headers", z.object({ "X-A": schema }), headers)).toEqual(headers);
  },
);

test.each(NESTED)("JSON keeps its dates, both ways: case %#", async (schema, value) => {
  expect(await arrived("body", schema, value)).toEqual(value);
  const one = connected(getExchange({ returns: schema }), () => value);
  expect(await one.call()).toEqual(value);
  const many = connected(getExchange({ returns: streamOf(z.object({ schema })) }), () => [
    { schema: value },
  ]);
  expect(await collect(many.call())).toEqual([{ schema: value }]);
});

test("a discriminator outweighs fields that fall back", async () => {
  const n = z.number().catch(0);
  const params = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("a"), id: z.string() }),
    z.object({ kind: z.literal("b"), id: n, x: n, y: n }),
  ]);
  const sent = await served({ params }, "kind=b&id=7&x=bad&y=bad");
  expect(sent.params).toEqual({ kind: "b", id: 7, x: 0, y: 0 });
});

test("a boolean is read in any case", async () => {
  const params = z.object({ a: z.coerce.boolean(), b: z.boolean() });
  expect((await served({ params }, "a=False&b=TRUE")).params).toEqual({ a: false, b: true });
});

test("a list of lists survives as parts", async () => {
  const parts = z.object({ rows: z.array(z.array(z.number())).catch([]) });
  expect(await arrived("parts", parts, { rows: [[1, 2]] })).toEqual({ rows: [[1, 2]] });
});

test("JSON gives a bigint only where no digit was lost, and converts nothing else", async () => {
  const body = z.object({ a: z.bigint(), b: z.bigint() });
  const exact = await served({ body }, "", asJson({ a: 5, b: "9007199254740993" }));
  expect(exact.body).toEqual({ a: 5n, b: 9007199254740993n });
  expect((await served({ body }, "", asJson({ a: 2 ** 53, b: 1 }))).status).toBe(400);
  const strict = z.object({ at: z.date(), n: z.number(), on: z.boolean(), l: z.array(z.string()) });
  const { problem } = await served({ body: strict }, "", asJson({ at, n: "1", on: "true", l: "" }));
  expect(problem.errors.map(({ field }) => field)).toEqual(["body.n", "body.on", "body.l"]);
});

describe("a schema runs once", () => {
  const sent = { n: 5, on: false, id: 7n, at, ids: [1] };
  const query = `n=5&on=false&id=7&at=${at.toISOString()}&ids=1`;

  test.each([
    [
      "Zod",
      z.object({
        n: z.number().nullable(),
        on: z.boolean(),
        id: z.bigint(),
        at: z.date(),
        ids: z.array(z.number()),
      }),
    ],
    [
      "ArkType",
      type({ n: "number | null", on: "boolean", id: "7n | 8n", at: "Date", ids: "number[]" }),
    ],
    [
      "Valibot",
      toStandardJsonSchema(
        v.object({
          n: v.nullable(v.number()),
          on: v.boolean(),
          id: v.bigint(),
          at: v.date(),
          ids: v.array(v.number()),
        }),
      ),
    ],
  ])("and is described once, when the handler is made: %s", async (_, schema: any) => {
    const standard = schema["~standard"];
    const validate = vi.fn(standard.validate);
    const input = vi.fn(standard.jsonSchema.input);
    const params = { "~standard": { ...standard, validate, jsonSchema: { input } } };
    const handler = vi.fn();
    const serve = implement(httpInterface({}, { it: getExchange({ params }) }), { it: handler });
    expect([input.mock.calls.length, validate.mock.calls.length]).toEqual([1, 0]);
    await serve(new Request(`http://pets.test/?${query}`));
    expect(handler.mock.lastCall![0].params).toEqual(sent);
    const refused = await serve(new Request(`http://pets.test/?${query.replace("5", "x")}`));
    expect(refused.status).toBe(400);
    expect([input.mock.calls.length, validate.mock.calls.length]).toEqual([1, 2]);
  });
});

test("any described field survives a query", async () => {
  const scalar = fc.oneof(
    fc.string().map((value) => [z.string(), value]),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => [z.number(), value + 0]),
    fc.boolean().map((value) => [z.coerce.boolean(), value]),
    fc.bigInt().map((value) => [z.bigint(), value]),
    fc.date({ noInvalidDate: true }).map((value) => [z.date(), value]),
  );
  const field = fc.tuple(scalar, fc.constantFrom(undefined, 0, 1, 2), fc.boolean());
  await fc.assert(
    fc.asyncProperty(field, async ([[item, one], length, isNullable]: any) => {
      const value = length === undefined ? one : Array(length).fill(one);
      const plain = length === undefined ? item : z.array(item);
      const a = (isNullable ? plain.nullable() : plain).catch("fallback");
      const query = [value]
        .flat()
        .map((each) => `a=${encodeURIComponent(each.toISOString?.() ?? each)}`);
      const { params } = await served({ params: z.object({ a }) }, query.join("&"));
      expect(params).toEqual({ a: value });
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a deep value under a recursive union takes linear time", async () => {
  const branch = (kind) =>
    z.object({ kind: z.literal(kind), at: z.date().catch(never), next: z.lazy(() => Chain) });
  const Chain = z.discriminatedUnion("kind", [branch("a"), branch("b")]).optional();
  let chain: unknown;
  for (let depth = 0; depth < 100; depth++) chain = { kind: "b", at, next: chain };
  expect((await served({ body: Chain }, "", asJson(chain))).body).toEqual(chain);
});

test.each([
  [z.email().optional(), undefined],
  [z.url().optional(), undefined],
  [z.string().optional(), ""],
  [z.number().nullable().catch(1), null],
  [z.coerce.number().optional(), undefined],
  [z.array(z.string()), [""]],
])("a blank field: case %#", async (a, value) => {
  expect((await served({ params: z.object({ a }) }, "a=")).params).toEqual({ a: value });
});

test("a strict record refuses an unknown field, even a blank one", async () => {
  expect((await served({ params: z.strictObject({}) }, "a=")).status).toBe(400);
});

test("no fields at all may be an absent record", async () => {
  for (const a of [z.number(), z.array(z.number())]) {
    const { status, params } = await served({ params: z.object({ a }).optional() }, "");
    expect([status, params]).toEqual([204, undefined]);
  }
});

describe("what has no description is guessed", () => {
  test("a preprocessor gets the text first", async () => {
    const params = z.object({
      tags: z.preprocess((text: any) => text.split(","), z.array(z.string())),
      on: z.preprocess((text) => text === "true", z.boolean()),
      n: z.preprocess((value) => value, z.number()),
    });
    const sent = await served({ params }, "tags=a,b&on=true&n=1");
    expect(sent.params).toEqual({ tags: ["a", "b"], on: true, n: 1 });
  });

  test("a coercing date takes text and numbers", async () => {
    const params = z.object({ a: z.coerce.date(), b: z.coerce.date() });
    expect((await served({ params }, `a=1970&b=${Number(at)}`)).params).toEqual({
      a: never,
      b: at,
    });
  });

  test("the described fields beside it are not", async () => {
    const params = z.object({ agreed: z.coerce.boolean().refine(Boolean), note: z.unknown() });
    expect((await served({ params }, "agreed=false&note=a")).status).toBe(400);
  });

  test("also where describing fails", async () => {
    const input = () => {
      throw new Error("Not representable");
    };
    const { validate } = z.object({ n: z.number() })["~standard"];
    const params = { "~standard": { version: 1, vendor: "x", validate, jsonSchema: { input } } };
    expect((await served({ params }, "n=1")).params).toEqual({ n: 1 });
  });
});

describe.each([
  ["Zod", (fail) => z.object({ n: z.number().transform(fail) })],
  [
    "Zod, after a guess",
    (fail) => z.object({ n: z.preprocess((n) => n, z.number()) }).transform(fail),
  ],
  ["Valibot", (fail) => v.object({ n: v.pipe(v.number(), v.transform(fail)) })],
])("a transform that throws: %s", (_, schemaWith) => {
  const send = (field, error) =>
    served(
      {
        [field]: schemaWith(() => {
          throw error;
        }),
      },
      "n=1",
      field === "body" ? asJson({ n: 1 }) : { headers: { n: "1" } },
    );

  test.each(["params", "headers", "body"])("is the server's fault, in %s", async (field) => {
    const error = new TypeError("secret");
    const { status, onError } = await send(field, error);
    expect([status, onError.mock.calls]).toEqual([500, [[error, expect.any(Request)]]]);
    const refused = await send(field, ProblemDetail.forStatus(409));
    expect([refused.status, refused.onError.mock.calls]).toEqual([409, []]);
  });
});

describe.each(["constructor", "toString", "valueOf", "hasOwnProperty"])(
  "a field named %s",
  (name) => {
    const schemas = [
      z.object({ [name]: z.string().optional(), n: z.number() }),
      v.object({ [name]: v.optional(v.string()), n: v.number() }),
      type({ [`${name}?`]: "string", n: "number" }),
    ];

    test.each(["params", "parts", "headers", "body"])("may be left out of %s", async (field) => {
      for (const schema of schemas) {
        const fields = await arrived(field, schema, { n: 1 });
        expect([fields.n, Object.hasOwn(fields, name)]).toEqual([1, false]);
        expect((await arrived(field, schema, { n: 1, [name]: "a" }))[name]).toBe("a");
      }
    });

    test("may be left out of a nested object, and of a reply", async () => {
      for (const schema of [z.array(schemas[0] as never), v.array(schemas[1] as never)]) {
        expect(JSON.stringify(await arrived("body", schema, [{ n: 1 }]))).toBe('[{"n":1}]');
        const server = await serve(replyJson([{ n: 1 }]));
        const definition = httpInterface({}, { it: getExchange({ returns: schema }) });
        const reply = await createClient(definition, RestClient.create(server.url)).it();
        expect(JSON.stringify(reply)).toBe('[{"n":1}]');
      }
    });

    test("is not coerced from what objects inherit, and can be required", async () => {
      const coerced = await served(
        { params: z.object({ [name]: z.coerce.string().optional() }) },
        "",
      );
      expect(Object.keys(coerced.params)).toEqual([]);
      const { call } = connected(getExchange({ params: z.object({ [name]: z.string() }) }));
      expect((await rejection(call())).message).toContain("received undefined");
    });
  },
);
