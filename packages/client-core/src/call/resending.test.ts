import { HttpHeaders, HttpMethod } from "@freshet/http-core";
import { describe, expect, it } from "vitest";
import { becomesGet, EFFECTS, effectOf, mayResendUnasked, verdictOn } from "./resending.js";

/** Reads a description such as "POST key stream". */
function request(description: string) {
  const [method, ...traits] = description.split(" ");
  const key = traits.includes("key") ? "7" : traits.includes("empty-key") ? "" : undefined;
  return {
    method: HttpMethod.valueOf(method!),
    headers: new HttpHeaders({ "idempotency-key": key }),
    body: traits.includes("stream")
      ? { replayable: false }
      : traits.includes("text")
        ? { replayable: true }
        : undefined,
  };
}

/** Reads a description such as "POST key: 307", where the reply may also be one of three words. */
function hop(description: string) {
  const [sent, reply] = description.split(": ");
  return {
    request: request(sent!),
    wasSent: reply !== "unsent",
    status: reply === "followed" ? 200 : Number(reply) || undefined,
    wasFollowed: reply === "followed",
  };
}

describe("an attempt's effect", () => {
  it.each([
    [["POST: unsent"], "none known"],
    [["POST: lost"], "none known"],
    [["POST: 199"], "none known"],
    [["POST: 200"], "succeeded"],
    [["POST: 299"], "succeeded"],
    [["POST: 300"], "none known"],
    [["POST: 503"], "none known"],
    [["GET: 200"], "none known"],
    [["GET: 303", "GET: 200"], "none known"],
    [["POST: 301", "GET: 503"], "redirected"],
    [["POST: 302", "GET: 200"], "redirected"],
    [["POST: 303", "GET: unsent"], "completed"],
    [["POST: followed"], "redirected"],
    [["PUT: 302", "PUT: 503"], "none known"],
    [["PUT: 303", "GET: 503"], "completed"],
    [["POST: 307", "POST: 503"], "none known"],
    [["POST: 307", "POST: 201"], "succeeded"],
    [["POST key: 307", "POST key: 503"], "none known"],
    [["POST key: 307", "POST: 503"], "lost its key"],
    [["POST key: 307", "POST: lost"], "lost its key"],
    [["POST key: 307", "POST: 200"], "lost its key"],
    [["POST key: 307", "POST: unsent"], "none known"],
    [["POST key: 307", "POST: 307", "POST: 303", "GET: 200"], "completed"],
    [["PUT key: 307", "PUT: 503"], "none known"],
  ])("of %j is %s", (descriptions, effect) => {
    const hops = descriptions.map(hop);
    expect(effectOf(hops[0]!.request, hops)).toBe(effect);
  });

  it("is none before its first hop", () => {
    expect(effectOf(request("POST"), [])).toBe("none known");
  });
});

describe("sending again", () => {
  const [allowed, insisted, never] = ["allowed", "if insisted", "never"];

  // biome-ignore format: a table
  it.each([
    //                 unasked  none known  succeeded  lost its key  redirected  completed
    ["GET",            true,    allowed,    allowed,   allowed,      allowed,    allowed],
    ["PROPFIND text",  true,    allowed,    allowed,   allowed,      allowed,    allowed],
    ["QUERY stream",   false,   never,      never,     never,        never,      never],
    ["PUT text",       true,    allowed,    allowed,   never,        never,      never],
    ["PUT stream",     false,   never,      never,     never,        never,      never],
    ["POST text",      false,   allowed,    insisted,  never,        never,      never],
    ["POST empty-key", false,   allowed,    insisted,  never,        never,      never],
    ["POST key",       false,   allowed,    allowed,   never,        never,      never],
    ["POST key stream", false,  never,      never,     never,        never,      never],
  ])("a %s", (description, unasked, ...verdicts) => {
    expect(mayResendUnasked(request(description))).toBe(unasked);
    expect(EFFECTS.map((effect) => verdictOn(request(description), effect))).toEqual(verdicts);
  });
});

it.each([
  [301, "POST"],
  [302, "POST"],
  [303, "GET POST PUT"],
  [307, ""],
  [308, ""],
])("a %i makes a GET of %j", (status, names) => {
  const methods = ["GET", "HEAD", "POST", "PUT"];
  const changed = methods.filter((name) => becomesGet(status, HttpMethod.valueOf(name)));
  expect(changed.join(" ")).toBe(names);
});
