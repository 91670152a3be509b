import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { UriBuilder } from "./uri-builder.js";
import { UriBuilderFactory } from "./uri-builder-factory.js";
import { UriTemplateError } from "./uri-template-error.js";

const api = new UriBuilderFactory({ baseUrl: "http://h/api", encodingMode: "template-and-values" });

describe("joining to the base", () => {
  it.each([
    ["http://h/api", "users", "http://h/api/users"],
    ["http://h/api//", "//users/", "http://h/api/users/"],
    [" HTTP://H:80/a%2Fb?k=1%2C2\n", "/c?d=e", "http://h/a%2Fb/c?k=1%2C2&d=e"],
    ["http://h/api/", "", "http://h/api/"],
    ["http://h/api", "?q=1", "http://h/api?q=1"],
    ["http://h/api?k=1", "HTTPS://other/x", "https://other/x"],
    ["http://h/api", "ftp://other/x", "http://h/api/ftp://other/x"],
    ["http://u:p%40@[::1]:8080", "/a b#c d", "http://u:p%40@[::1]:8080/a%20b#c%20d"],
  ])("%j + %j", (base, template, expected) =>
    expect(new UriBuilderFactory(base).expand(template).href).toBe(expected),
  );

  it("fills the base's variables", () => {
    const factory = new UriBuilderFactory({
      baseUrl: "https://{tenant}.h/{v}",
      defaultUriVariables: { v: 2 },
    });
    expect(factory.expand("/{id}", "a", 7).href).toBe("https://a.h/2/7");
    expect(factory.expand("/{id}", { tenant: "b", v: 3, id: 7 }).href).toBe("https://b.h/3/7");
    expect(() => factory.expand("/", "evil.example/")).toThrow(/Invalid host/);
  });

  it("lets a value supply the origin only where there is no base", () => {
    expect(api.expand("{+url}", "http://other/x").origin).toBe("http://h");
    expect(new UriBuilderFactory().expand("{+url}/y", "http://other/x").href).toBe(
      "http://other/x/y",
    );
  });

  it.each([
    "",
    "h/api",
    "/api",
    "ftp://h",
    "http://",
    "http://a b",
    "http://h:x/{v}",
    "http://h/{v",
  ])("refuses the base %j", (base) => {
    expect(() => new UriBuilderFactory(base)).toThrow(UriTemplateError);
  });
});

describe("encoding", () => {
  it.each([
    ["template-and-values", "/a%2520b%20/x%2F%2B%2541%26?q=x%2F%2B%2541%26"],
    ["values-only", "/a%20b%20/x%2F%2B%2541%26?q=x%2F%2B%2541%26"],
    ["uri-component", "/a%2520b%20/x/+%2541&?q=x/+%2541%26"],
    ["none", "/a%20b%20/x/+%41&?q=x/+%41&"],
  ] as const)("%s", (encodingMode, expected) => {
    const url = new UriBuilderFactory({ baseUrl: "http://h", encodingMode }).expand(
      "/a%20b /{v}?q={v}",
      { v: "x/+%41&" },
    );
    expect(url.href).toBe(`http://h${expected}`);
  });

  it("warns once about an escape in a template, unless a mode was chosen", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    api.expand("/a%20b");
    expect(warn).not.toHaveBeenCalled();
    for (const template of ["/a%20b?token=hunter2", "/c%2F"])
      new UriBuilderFactory("http://h").expand(template);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^(?!.*hunter2).*pass a URL.*values-only/)],
    ]);
  });

  it("keeps any value as text", () => {
    const text = fc.string({ unit: "binary", minLength: 3 });
    fc.assert(
      fc.property(text, text, (segment, value) => {
        const url = api.expand("/x/{a}/y?q={b}", segment, value);
        expect(url.pathname.split("/").map(decodeURIComponent)).toEqual([
          "",
          "api",
          "x",
          segment,
          "y",
        ]);
        expect([...url.searchParams]).toEqual([["q", value]]);
      }),
      { seed: 5 },
    );
  });
});

describe("variables", () => {
  class Id {
    toString() {
      return "id7";
    }
  }
  it.each<[string, any[], string]>([
    ["/{a}/{a}{?page}", [1, 2], "/1/2"],
    ["/{pet-id}", [{ "pet-id": 0, unused: 1 }], "/0"],
    ["/{at}", [new Date(0)], "/1970-01-01T00%3A00%3A00.000Z"],
    ["/{id}", [new Id()], "/id7"],
    ["/{ids}", [[1n, false]], "/1,false"],
    ["/a?x=1{?y}", [{ y: 2 }], "/a?x=1&y=2"],
    ["/a{?x}{&y}", [{ x: null, y: 2 }], "/a?y=2"],
    ["/a{/x}{.y}{;z}{#f}", [{}], "/a"],
    ["/{+path}?b=2", ["x/y?a=1"], "/x/y?a=1&b=2"],
    ["/{a}", ["a..b"], "/a..b"],
    ["/a{x}?q={y}", ["", ""], "/a?q="],
  ])("%s with %o", (template, values, expected) =>
    expect(api.expand(template, ...values).href).toBe(`http://h/api${expected}`),
  );

  it.each<[string, any[], RegExp]>([
    ["/{id}", [], /"id" is missing/],
    ["/{id}", [null], /"id" is null/],
    ["/{id}", [{ ID: 1 }], /"id" is missing/],
    ["/{constructor}", [{}], /"constructor" is missing/],
    ["/{id}{?page}", [1, 2], /takes 1 positional/],
    ["/{id}", [".."], /another resource/],
    ["/{id}/x", ["."], /another resource/],
    ["/{id}", [""], /another resource/],
    ["/{id}", [[]], /another resource/],
    ["/{a}{b}", [".", "."], /another resource/],
    ["/x{/a}", [{ a: ".." }], /another resource/],
    ["/{.a}", [{ a: "." }], /another resource/],
    ["/{+a}", ["x/%2E%2e/y"], /another resource/],
    ["/{+a}", ["..?x"], /another resource/],
    ["/{id}", [new Date(Number.NaN)], /valid Date/],
    ["/{id}", [Promise.resolve(1)], /not Promise/],
    ["/{id}", ["\ud800"], /surrogate/],
    ["/{id", [], /needs its "}"/],
    ['/?q={"a":1}', [], /as a value/],
  ])("refuses %s with %o", (template, values, message) => {
    expect(() => api.expand(template, ...values)).toThrow(message);
    expect(() => api.expand(template, ...values)).toThrow(UriTemplateError);
  });

  it("keeps userinfo and query values out of its errors", () => {
    expect(() => new UriBuilderFactory("http://u:hunter2#x@h")).toThrow(/^(?!.*hunter2)/);
    expect(() => api.expand("http://u:hunter2@h/{id}?token=hunter2")).toThrow(/^(?!.*hunter2)/);
  });
});

describe("UriBuilder", () => {
  it("builds from nothing", () => {
    const url = UriBuilder.from()
      .scheme("http")
      .host("h")
      .port(81)
      .path("/a/{x}")
      .pathSegment("b/c")
      .queryParam("flag")
      .fragment("f g")
      .build(1);
    expect(url.href).toBe("http://h:81/a/1/b%2Fc?flag#f%20g");
  });

  it("treats values as text, and leaves the rest as it was encoded", () => {
    const start = UriBuilder.from(new URL("http://h/q?ids=1%2C2&p=0"));
    expect(
      start.replaceQueryParam("p", "{x}", "10:00+01:00").queryParams({ none: undefined }).build()
        .search,
    ).toBe("?ids=1%2C2&p=%7Bx%7D&p=10%3A00%2B01%3A00");
    expect(start.replacePath("z").build().href).toBe("http://h/z?ids=1%2C2&p=0");
  });

  it("refuses what would move the request", () => {
    expect(() => api.builder().pathSegment("..").build()).toThrow(UriTemplateError);
    expect(() => api.builder().host("a@b/c").build()).toThrow(UriTemplateError);
    expect(() => UriBuilder.from().port(1).build()).toThrow(/no host/);
  });
});
