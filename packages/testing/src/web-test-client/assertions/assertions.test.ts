import { ClientResponse } from "@freshet/client-core";
import { rejection } from "@freshet/test-server/vitest";
import { ExpectationError, WebTestClient } from "@freshet/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { BODY_CHECKS, LIST_CHECKS } from "./body.js";
import { COOKIE_CHECKS } from "./cookie.js";
import { HEADER_CHECKS } from "./header.js";
import { JSON_PATH_CHECKS } from "./json-path.js";
import { STATUS_CHECKS } from "./status.js";

const replying = (body: BodyInit | null, init?: ResponseInit) =>
  WebTestClient.bindToFetch(() => new Response(body, init))
    .get()
    .exchange();
const json = (value: unknown) =>
  replying(JSON.stringify(value), { headers: { "content-type": "application/json" } });

/** An assertion's name, arguments that pass, arguments that fail, and what the failure says. */
type Row = [name: string, passing: unknown[], failing: unknown[], message: string];

async function failsWith(chain: PromiseLike<unknown>, message: string) {
  const error = await rejection(chain);
  expect(error).toBeInstanceOf(ExpectationError);
  expect(error.message).toContain(message);
}

function eachOf(checks: object, rows: Row[], stage: () => any) {
  test("every one is tried", () => {
    expect(new Set(rows.map(([name]) => name))).toEqual(new Set(Object.keys(checks)));
  });
  test.each(rows)("%s passes for %j and fails for %j", async (name, passing, failing, message) => {
    await stage()[name](...passing);
    await failsWith(stage()[name](...failing), message);
  });
}

describe("status", () => {
  const statuses = {
    isOk: 200,
    isCreated: 201,
    isAccepted: 202,
    isNoContent: 204,
    isPartialContent: 206,
    isMovedPermanently: 301,
    isFound: 302,
    isSeeOther: 303,
    isNotModified: 304,
    isTemporaryRedirect: 307,
    isPermanentRedirect: 308,
    isBadRequest: 400,
    isUnauthorized: 401,
    isForbidden: 403,
    isNotFound: 404,
    isMethodNotAllowed: 405,
    isConflict: 409,
    isTooManyRequests: 429,
    isInternalServerError: 500,
  };
  const series = {
    is1xxInformational: 1,
    is2xxSuccessful: 2,
    is3xxRedirection: 3,
    is4xxClientError: 4,
    is5xxServerError: 5,
  };
  const answered = (status: number): any =>
    WebTestClient.bindToServer("http://pets.test", {
      interceptors: [async () => ClientResponse.of({ status })],
    })
      .get()
      .exchange()
      .expectStatus();

  test.each(Object.entries(statuses))("%s", async (name, status) => {
    await answered(status)[name]();
    await failsWith(answered(status + 1)[name](), `Wrong status: expected ${status}`);
  });

  test.each(Object.entries(series))("%s", async (name, digit) => {
    await answered(digit * 100)[name]();
    await answered(digit * 100 + 99)[name]();
    await failsWith(answered(digit * 100 + 100)[name](), `expected ${digit}xx`);
    if (digit > 1) await failsWith(answered(digit * 100 - 1)[name](), `expected ${digit}xx`);
  });

  eachOf(
    Object.fromEntries(
      Object.entries(STATUS_CHECKS).filter(([name]) => !(name in { ...statuses, ...series })),
    ),
    [
      ["isEqualTo", [404], [200], "expected 200 OK, but got 404 Not Found"],
      ["reasonEquals", ["Not Found"], ["Gone"], 'expected "Gone", but got "Not Found"'],
      ["value", [(code: number) => code > 400], [(code: number) => code < 400], "returned false"],
    ],
    () => answered(404),
  );
});

describe("headers", () => {
  const headers: [string, string][] = [
    ["x-tag", "a"],
    ["x-tag", "b"],
    ["x-empty", ""],
    ["content-length", "2"],
    ["location", "/pets/1"],
    ["content-type", "application/json; charset=UTF-8"],
  ];
  eachOf(
    HEADER_CHECKS,
    [
      ["valueEquals", ["X-Tag", "a", "b"], ["X-Tag", "a"], 'expected "a", but got "a, b"'],
      ["valueEquals", ["x-empty", ""], ["x-none", ""], "but got nothing"],
      ["valueMatches", ["x-tag", /^a/g], ["x-tag", "^b"], "expected /^b/"],
      ["valueMatches", ["x-empty", /.*/], ["x-none", /.*/], "but got nothing"],
      [
        "value",
        ["x-tag", () => {}],
        ["x-tag", (text: string) => expect(text).toBe("z")],
        "to be 'z'",
      ],
      ["value", ["x-tag", () => {}], ["x-none", () => {}], "but got nothing"],
      ["exists", ["x-empty"], ["constructor"], "expected a value"],
      ["doesNotExist", ["x-none"], ["X-Empty"], 'expected nothing, but got ""'],
      ["contentType", ["application/json"], ["application/problem+json"], "Wrong content type"],
      ["contentType", ["application/json;charset=utf-8"], ["application/json;v=2"], "v=2"],
      ["contentTypeCompatibleWith", ["application/*"], ["text/*"], "fits text/*"],
      ["contentLength", [2], [3], 'expected "3", but got "2"'],
      ["location", ["http://localhost/pets/1"], ["/pets/2"], 'but got "/pets/1"'],
    ],
    () => replying("{}", { headers }).expectHeader(),
  );
});

describe("cookies", () => {
  const headers = [
    "id=old",
    "id=a%20b=; Expires=Wed, 21 Oct 2037 07:28:00 GMT; max-age=60; Path=/p; Domain=Pets.test; SameSite=lax; Secure; HttpOnly",
    "bare=",
  ].map((cookie): [string, string] => ["set-cookie", cookie]);
  eachOf(
    COOKIE_CHECKS,
    [
      ["valueEquals", ["id", "a b="], ["id", "old"], 'expected "old", but got "a%20b="'],
      ["valueEquals", ["id", "a%20b="], ["ID", "a%20b="], 'expected "ID", but got "id"'],
      ["valueMatches", ["id", /^a/], ["id", /^b/], "expected /^b/"],
      ["value", ["id", () => true], ["id", async () => false], "returned false"],
      ["exists", ["bare"], ["Path"], "Wrong cookies"],
      ["doesNotExist", ["Secure"], ["bare"], "expected nothing"],
      ["maxAge", ["id", 60_000], ["id", 60], "in milliseconds: expected 60, but got 60000"],
      ["maxAge", ["id", 60_000], ["bare", 0], "but got nothing"],
      ["path", ["id", "/p"], ["id", "/P"], "Wrong Path"],
      ["domain", ["id", "pets.test"], ["bare", "pets.test"], "Wrong Domain"],
      ["sameSite", ["id", "Lax"], ["id", "Strict"], "Wrong SameSite"],
      ["secure", ["id"], ["bare"], "expected true, but got false"],
      ["secure", ["bare", false], ["none", false], "Wrong cookies"],
      ["httpOnly", ["id", true], ["id", false], "expected false, but got true"],
    ],
    () => replying(null, { headers }).expectCookie(),
  );
});

describe("body", () => {
  const pets = [{ id: 1, owner: { name: "Ann", since: new Date(0) } }];
  const text = JSON.stringify(pets);
  const { isEmpty: _, ...others } = BODY_CHECKS;
  eachOf(
    others,
    [
      ["isEqualTo", [pets], [[]], "At $: expected 0 elements, but got 1"],
      ["hasSize", [1], [2], "expected 2 elements, but got 1 element"],
      ["value", [Array.isArray], [(list: unknown[]) => list.length > 1], "returned false"],
      [
        "consumeWith",
        [(e: any) => e.body[0].id === 1],
        [(e: any) => e.status === 201],
        "Wrong reply",
      ],
      ["text", [text], ["Ann"], 'expected "Ann"'],
      ["text", [/Ann/], [/Bob/], "expected /Bob/"],
      ["textContaining", ["Ann"], ["Bob"], 'text with "Bob"'],
      ["json", [pets], [[{ id: 1 }]], "At $[0].owner: expected nothing"],
      ["json", [text], ["[1]"], "At $[0]: expected 1"],
      [
        "json",
        [[{ id: expect.any(Number), owner: expect.anything() }]],
        [[expect.any(String)]],
        "Any<String>",
      ],
      [
        "jsonContaining",
        [[{ owner: { name: /^A/ } }]],
        [[{ owner: { name: "Bob" } }]],
        'At $[0].owner.name: expected "Bob"',
      ],
      [
        "jsonContaining",
        [[{ age: undefined }]],
        [[{ age: null }]],
        "expected null, but got nothing",
      ],
      ["jsonContaining", [[{}]], [{}], "Wrong body"],
    ],
    () => json(pets).expectBody(),
  );

  test("isEmpty", async () => {
    await replying(null, { status: 204 }).expectBody().isEmpty();
    await failsWith(json({}).expectBody().isEmpty(), "expected nothing, but got 2 bytes");
  });

  test("a schema checks the body, and its output is what follows", async () => {
    const Pet = z.object({ born: z.coerce.date() });
    const { body } = await json({ born: 0, more: 1 })
      .expectBody(Pet)
      .isEqualTo({ born: new Date(0) })
      .returnResult();
    expect(body).toEqual({ born: new Date(0) });
    await failsWith(json({ born: "x" }).expectBody(Pet), "born");
  });

  test("malformed JSON fails as JSON, and can be checked as text", async () => {
    const reply = replying("{oops", { headers: { "content-type": "application/json" } });
    await reply.expectBody().text("{oops");
    await failsWith(reply.expectBody().json({}), "< {oops");
    await failsWith(reply.expectBody().jsonPath("$.a").doesNotExist(), "Wrong body");
  });

  test("text has no size", () => failsWith(json("ab").expectBody().hasSize(2), "which is no list"));
});

describe("list", () => {
  const { isEmpty: _, ...others } = LIST_CHECKS;
  const records = () =>
    replying('{"id":1}\n{"id":2}\n', { headers: { "content-type": "application/x-ndjson" } });
  eachOf(
    others,
    [
      ["isEqualTo", [[{ id: 1 }, { id: 2 }]], [[{ id: 2 }, { id: 1 }]], "At $[0].id"],
      ["hasSize", [2], [1], "but got 2 elements"],
      ["value", [Array.isArray], [() => false], "returned false"],
      ["consumeWith", [(e: any) => e.body.length === 2], [() => false], "returned false"],
      ["contains", [{ id: 2 }, { id: 1 }], [{ id: 1 }, { id: 3 }], "a list with { id: 3 }"],
      ["doesNotContain", [{ id: 3 }], [{ id: 3 }, { id: 2 }], "a list without { id: 2 }"],
    ],
    () => records().expectBodyList(),
  );

  test("isEmpty", async () => {
    await json([]).expectBodyList().isEmpty();
    await failsWith(records().expectBodyList().isEmpty(), "expected 0 elements");
  });

  test("a schema checks each element", () =>
    failsWith(records().expectBodyList(z.object({ id: z.literal(1) })), "Wrong body"));

  test("String means the strings of an array, and the lines of a text", async () => {
    await json(["a", "b"]).expectBodyList(String).isEqualTo(["a", "b"]);
    await replying("a\nb").expectBodyList(String).isEqualTo(["a", "b"]);
    await failsWith(json([1]).expectBodyList(String), "Expected a string");
  });

  test("a body that is no list has no elements to count", async () => {
    await failsWith(json({ id: 1 }).expectBodyList().hasSize(1), "list");
    await failsWith(
      replying("ok", { headers: { "content-type": "image/png" } })
        .expectBodyList()
        .hasSize(1),
      "Wrong body",
    );
  });
});

describe("JSON path", () => {
  const document = { id: 0, name: "", alive: false, owner: null, tags: ["a"], home: {} };
  const rows: [name: string, passing: string, failing: string, ...given: unknown[]][] = [
    ["isEqualTo", "$.id", "$.alive", 0],
    ["value", "$.id", "$.none", () => {}],
    ["value", "$.id", "$.name", (value: unknown) => value === 0],
    ["exists", "$.alive", "$.owner"],
    ["exists", "$.tags[*]", "$..none"],
    ["doesNotExist", "$.owner", "$.id"],
    ["doesNotExist", "$.toString", "$.tags[?(@ == 'a')]"],
    ["hasJsonPath", "$.owner", "$.none"],
    ["doesNotHaveJsonPath", "$.none", "$.owner"],
    ["isEmpty", "$.name", "$.none"],
    ["isEmpty", "$.home", "$.id"],
    ["isNotEmpty", "$.tags", "$.home"],
    ["isNotEmpty", "$.id", "$.none"],
    ["hasSize", "$.tags", "$.tags[0]", 1],
    ["isString", "$.name", "$.id"],
    ["isNumber", "$.id", "$.name"],
    ["isBoolean", "$.alive", "$.id"],
    ["isArray", "$.tags", "$.home"],
    ["isMap", "$.home", "$.owner"],
  ];
  test("every one is tried", () => {
    expect(new Set(rows.map(([name]) => name))).toEqual(new Set(Object.keys(JSON_PATH_CHECKS)));
  });
  test.each(rows)("%s passes at %s and fails at %s", async (name, passing, failing, ...given) => {
    const at = (path: string): any => json(document).expectBody().jsonPath(path);
    await at(passing)[name](...given);
    await failsWith(at(failing)[name](...given), `Wrong value at ${failing}`);
  });
});

test.each<[string, (reply: any) => PromiseLike<unknown>]>([
  ["expectStatus() checks nothing", (reply) => reply.expectStatus(200)],
  ["jsonPath() checks nothing", (reply) => reply.expectBody().jsonPath("$.a")],
  ["Invalid JSON path", (reply) => reply.expectBody().jsonPath("$.a[").doesNotExist()],
  ["Invalid body type", (reply) => reply.expectBody({})],
  ["is not JSON", (reply) => reply.expectBody().json("{a")],
  ["use isEmpty()", (reply) => reply.expectBody().json()],
  ["Expected a function", (reply) => reply.expectStatus().value(200)],
  ["regular expression", (reply) => reply.expectHeader().valueMatches("content-type")],
])("misuse rejects: %s", async (message, misuse) => {
  const error = await rejection(misuse(json({})));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});
