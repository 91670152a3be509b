import { runInNewContext } from "node:vm";
import { rejection } from "@freshet/test-server/vitest";
import { ExpectationError, jsonConverter, WebTestClient } from "@freshet/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";

type Assertion = (reply: any) => PromiseLike<unknown>;

function replying(body: string | null, type = "application/json", options = {}): any {
  const headers = { "content-type": type, "set-cookie": "id=1", location: "/undefined" };
  return WebTestClient.bindToFetch(() => new Response(body, { headers }), options)
    .get()
    .exchange();
}

async function fails(chain: PromiseLike<unknown>, message: string | RegExp) {
  const error = await rejection(chain);
  expect(error).toBeInstanceOf(ExpectationError);
  expect(error.message).toMatch(message);
}

test.each<Assertion>([
  (reply) => reply.expectHeader().valueEquals("etag"),
  (reply) => reply.expectHeader().doesNotExist(""),
  (reply) => reply.expectHeader().doesNotExist("Set-Cookie: id"),
  (reply) => reply.expectHeader().location(undefined),
  (reply) => reply.expectCookie().doesNotExist(),
  (reply) => reply.expectCookie().path("id", undefined),
  (reply) => reply.expectCookie().maxAge("id"),
  (reply) => reply.expectBody().textContaining(undefined),
  (reply) => reply.expectBody().textContaining(""),
  (reply) => reply.expectBody().jsonPath("$.none").isEqualTo(undefined),
  (reply) => reply.expectBodyList().contains(),
  (reply) => reply.expectBodyList().doesNotContain(),
  (reply) => reply.expectBodyList().doesNotContain(1, undefined),
  (reply) => reply.expectBody().value(async function* () {}),
])("an assertion with nothing to check is refused: %s", async (assertion) => {
  await expect(assertion(replying('["undefined"]'))).rejects.toBeInstanceOf(TypeError);
});

test("a part with no properties is in every object, and in nothing else", async () => {
  await replying('{"a":1}').expectBody().jsonContaining({});
  await fails(replying("1").expectBody().jsonContaining({}), "at least {}");
});

describe.each([null, "\ufeff", " ", "{"])("a body of %j has no JSON", (text) => {
  test.each<Assertion>([
    (body) => body.jsonPath("$.a").doesNotExist(),
    (body) => body.jsonPath("$.a").doesNotHaveJsonPath(),
    (body) => body.jsonPath("$..a").isEmpty(),
    (body) => body.jsonPath("$[*]").hasSize(0),
    (body) => body.json(expect.not.stringContaining("a")),
    (body) => body.jsonContaining(expect.not.stringContaining("a")),
  ])("%s", (assertion) => fails(assertion(replying(text).expectBody()), "Wrong body"));
});

test.each(["text/plain", "application/octet-stream"])(
  "the elements of a JSON array labelled %s are its values",
  async (type) => {
    await replying("[1,2]", type).expectBodyList().isEqualTo([1, 2]);
    await fails(replying("[1,2]", type).expectBodyList().doesNotContain(2), "without 2");
  },
);

describe("hidden content", () => {
  class Money {
    readonly currency = "EUR";
    readonly #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  class Price extends Money {}
  const amounts = new WeakMap<object, number>();
  class Compiled {
    readonly currency = "EUR";
    constructor(cents: number) {
      amounts.set(this, cents);
    }
  }
  const key = Symbol("cents");

  test.each<(cents: number) => unknown>([
    (cents) => new Money(cents),
    (cents) => ({ prices: [new Price(cents)] }),
    (cents) => new Set([new Money(cents)]),
    (cents) => new Compiled(cents),
    (cents) =>
      runInNewContext(`new (class { a = 1; /* own */ #b; constructor() { this.#b = ${cents} } })`),
    (cents) => Object.create({ cents }),
    (cents) => ({ currency: "EUR", [key]: cents }),
    (cents) => Object.defineProperty({ currency: "EUR" }, "cents", { value: cents }),
  ])("makes no two values equal: %s", async (make) => {
    const body = replying("1").expectBody(z.number().transform(make));
    await fails(body.isEqualTo(make(2)), /Cannot compare|cents/);
  });

  test.each([
    new Money(1),
    Promise.resolve(1),
    new Blob(["1"]),
    new Date(Number.NaN),
    z.number(),
    () => true,
    { asymmetricMatch: async () => false },
  ])("is neither in a list nor missing from it: %#", async (value) => {
    const list = replying('[1,null,{"currency":"EUR"}]').expectBodyList();
    await fails(list.contains(value), "Cannot compare");
    await fails(list.doesNotContain(value), "Cannot compare");
  });

  test("is no obstacle for the same object, a JSON form, or a private method", async () => {
    const money = new Money(1);
    await replying("1")
      .expectBody(z.number().transform(() => money))
      .isEqualTo(money);
    const written = Object.assign(new Money(1), { toJSON: () => ({ colour: "#fff" }) });
    class Paint {
      readonly colour = this.#white();
      #white() {
        return "#fff";
      }
    }
    await replying('{"colour":"#fff"}').expectBody().json(written).json(new Paint());
  });
});

describe("long numbers", () => {
  const text = '[{"id":9007199254740993}]';
  const near = { id: 9007199254740992 };

  test.each<Assertion>([
    (reply) => reply.expectBody().json('[{"id":9007199254740992}]'),
    (reply) => reply.expectBody().jsonContaining([near]),
    (reply) => reply.expectBody().json([expect.objectContaining(near)]),
    (reply) => reply.expectBody().isEqualTo([near]),
    (reply) => reply.expectBody(z.array(z.object({ id: z.number() }))).isEqualTo([near]),
    (reply) => reply.expectBody().jsonPath("$[0].id").isEqualTo(near.id),
    (reply) => reply.expectBody().jsonPath("$[?(@.id == 9007199254740992)]").exists(),
    (reply) => reply.expectBody().jsonPath("$[?(@.id != 9007199254740992)]").doesNotExist(),
    (reply) => reply.expectBody().jsonPath("$[?(@.id > 9007199254740992)]").doesNotExist(),
    (reply) => reply.expectBodyList().contains(near),
    (reply) => reply.expectBodyList().doesNotContain({ id: 9007199254740993n }),
  ])("are not rounded: %s", (assertion) => fails(assertion(replying(text)), /^Wrong|^Cannot/));

  test.each([
    ["0.1", "0.10000000000000000001"],
    ["1e400", "2e400"],
    ["0", "1e-400"],
    ["-9007199254740993", "9007199254740993"],
  ])("%s is not %s", async (one, other) => {
    await fails(replying(one).expectBody().json(other), `expected ${other}, but got ${one}`);
    await fails(replying(other).expectBody().json(one), `expected ${one}, but got ${other}`);
  });

  test("a fraction that a server spells in 17 digits is the number that it stands for", async () => {
    await replying("[0.10000000000000001]").expectBody().json([0.1]);
    await replying("[0.10000000000000001]").expectBody().jsonPath("$[0]").isEqualTo(0.1);
    await fails(replying("[0.10000000000000002]").expectBody().json([0.1]), "0.1");
  });

  test("a number that JavaScript may have rounded decides nothing", () =>
    fails(replying("9007199254740992").expectBody().json(near.id), "bigint"));

  test("are not rounded in a stream", async () => {
    const lines = (body: string) => replying(body, "application/x-ndjson").expectBodyList();
    await lines("9007199254740993\n").contains(9007199254740993n);
    await fails(lines("9007199254740993\n").contains(near.id), "9007199254740993");
    const neighbours = lines("9007199254740993\n9007199254740992\n");
    await fails(neighbours.isEqualTo([9007199254740993n, 9007199254740993n]), "Cannot compare");
  });

  test("equal themselves in any spelling, and are still numbers", async () => {
    await replying('[9007199254740993,9007199254740992,100000000000000000000,"9007199254740993"]')
      .expectBody()
      .json('[9.007199254740993e15,9007199254740992.0,1e20,"9007199254740993"]')
      .json([9007199254740993n, expect.any(Number), 1e20, "9007199254740993"])
      .jsonPath("$[0]")
      .isNumber()
      .jsonPath("$[0].*")
      .doesNotExist()
      .jsonPath("$[?(@ == 9007199254740993)]")
      .hasSize(1)
      .jsonPath("$[?(@ > 5)]")
      .hasSize(3);
  });

  test("are compared as the client's own parser reads them", async () => {
    const messageConverters = [jsonConverter({ parse: () => [{ id: 9007199254740993n }] })];
    await replying(text, "application/json", { messageConverters })
      .expectBody()
      .json(text)
      .jsonPath("$[?(@.id == 9007199254740993)]")
      .exists();
  });
});
