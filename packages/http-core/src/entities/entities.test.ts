import { expect, it } from "vitest";
import { HttpEntity, HttpMethod, ProblemDetail, RequestEntity, ResponseEntity } from "../index.js";

it("builds a RequestEntity in steps that can be shared", () => {
  const start = RequestEntity.post("/pets/{id}", 7)
    .accept("text/*", "a/b;q=0.5")
    .cookie("a", "1")
    .cookie("b", "x; y=é");
  const entity = start
    .contentType("application/json")
    .ifNoneMatch("v1", 'W/"v2"')
    .body({ name: "Rex" });
  expect(entity).toBeInstanceOf(HttpEntity);
  expect(entity).toMatchObject({
    method: HttpMethod.POST,
    uri: "/pets/{id}",
    uriVariables: [7],
    body: { name: "Rex" },
  });
  expect(entity.headers.toRecord()).toEqual({
    accept: "text/*, a/b;q=0.5",
    cookie: "a=1; b=x%3B%20y=%C3%A9",
    "content-type": "application/json",
    "if-none-match": '"v1", W/"v2"',
  });
  expect(start.build().headers.has("content-type")).toBe(false);
  expect(() => start.contentType("text/*")).toThrow(/not a range/);
  expect(() => start.contentLength(-1)).toThrow(/whole number/);
});

it("resolves a ResponseEntity's location, raw UTF-8 included", () => {
  const at = (location: string) =>
    new ResponseEntity({ status: 201, headers: { location }, url: new URL("http://h/a/b") });
  expect([at("caf\xc3\xa9").location?.href, at("http://").location, at("x").statusText]).toEqual([
    "http://h/a/caf%C3%A9",
    undefined,
    "Created",
  ]);
});

it("keeps a problem's extensions, and ignores members of the wrong type", () => {
  const problem = new ProblemDetail(
    JSON.parse('{"title":7,"status":"403","detail":"No.","balance":30,"__proto__":{"x":1}}'),
  );
  expect(problem).toMatchObject({
    type: "about:blank",
    title: undefined,
    status: undefined,
    detail: "No.",
    balance: 30,
  });
  expect(problem.x).toBeUndefined();
  expect(JSON.stringify(ProblemDetail.forStatus(404))).toBe(
    '{"type":"about:blank","title":"Not Found","status":404}',
  );
});
