import { inspect } from "node:util";
import { RestClient } from "@freshet/client-fluent";
import { reply } from "@freshet/test-server";
import { rejection, serve } from "@freshet/test-server/vitest";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { type XmlConverterOptions, xmlConverter } from "./index.js";

const XML = "application/xml";

function clientOf(baseUrl: string, options?: XmlConverterOptions) {
  const client = RestClient.create({ baseUrl, messageConverters: [xmlConverter(options)] });
  onTestFinished(() => client.close());
  return client;
}

async function read(body: string | Uint8Array, options?: XmlConverterOptions, type = XML) {
  const server = await serve(reply(200, { "content-type": type }, body));
  return clientOf(server.url, options).get().retrieve().body();
}

async function write(value: unknown, type = XML) {
  const server = await serve(reply(204));
  await clientOf(server.url).post().contentType(type).body(value).retrieve().body();
  return String(server.requests[0]!.body);
}

async function failure(work: Promise<unknown>) {
  const error = await rejection(work);
  expect(error.name).toBe("ConversionError");
  return error.message;
}

describe("reading", () => {
  test.each([XML, "text/xml", "application/atom+xml"])("%s", async (type) => {
    expect(await read("<a>b</a>", {}, type)).toEqual({ a: "b" });
  });

  test.each([
    ['<a id="007"><n>007</n><t>true</t></a>', { "@id": "007", n: "007", t: "true" }],
    ["<a>\r\n  <b>1</b>\r\n  <c/>\r\n  <b>2</b>\r\n</a>", { b: ["1", "2"], c: "" }],
    ['<a unit="kg"> 4 </a>', { "@unit": "kg", "#text": " 4 " }],
    ["<a>x<!-- y --><?z?><![CDATA[<&>]]>&amp;lt;&#233;&#x1F415;</a>", "x<&>&lt;é🐕"],
    ["<a>one\r\ntwo\rthree&#13;</a>", "one\ntwo\nthree\r"],
    ["<a>so <b>very</b> good</a>", { b: "very", "#text": "so  good" }],
    ['<a xmlns:p="u"><p:b/></a>', { "@xmlns:p": "u", "p:b": "" }],
  ])("%j", async (xml, content) => {
    expect(await read(xml)).toEqual({ a: content });
  });

  test("an element named like a built-in property is only data", async () => {
    const value = await read("<a><__proto__><x>1</x></__proto__><constructor/></a>");
    expect(JSON.stringify(value)).toBe('{"a":{"__proto__":{"x":"1"},"constructor":""}}');
  });

  test("arrays gives lists of one, and of none", async () => {
    const arrays = ["pets/pet", "tag"];
    expect(await read("<pets>\n</pets>", { arrays })).toEqual({ pets: { pet: [] } });
    expect(await read("<pets><pet><tag>a</tag><pet/></pet></pets>", { arrays })).toEqual({
      pets: { pet: [{ tag: ["a"], pet: "" }] },
    });
  });

  test("ignoreNamespaces drops prefixes and declarations", async () => {
    const xml = '<s:a xmlns:s="u" xmlns="v"><s:b s:id="1"/></s:a>';
    expect(await read(xml, { ignoreNamespaces: true })).toEqual({ a: { b: { "@id": "1" } } });
  });

  test("parseValue gets each text with its path", async () => {
    const parseValue = (text: string, path: string) => `${path}=${text}`;
    expect(await read('<a><b id="1">2</b><c>3</c></a>', { parseValue })).toEqual({
      a: { b: { "@id": "a/b/@id=1", "#text": "a/b=2" }, c: "a/c=3" },
    });
  });

  test("a schema validates it, Accept asks for it, and String leaves it alone", async () => {
    const server = await serve(reply(200, { "content-type": XML }, "<age>7</age>"));
    const call = clientOf(server.url).get().retrieve();
    expect(await call.body(z.object({ age: z.coerce.number() }))).toEqual({ age: 7 });
    expect(server.requests[0]!.headers.accept).toBe("application/xml, text/xml, application/json");
    expect(await call.body(String)).toBe("<age>7</age>");
  });

  test.each([
    ["<a>\n<b></a>", "Missing end tag for element b (line 2, column 4)"],
    ["<a><b>", "Missing end tag"],
    ["<a/><b/>", "Extra content"],
    ["<a>&nbsp;</a>", "isn't defined: &nbsp;"],
    ["<a>R&D</a>", "Unterminated reference"],
    ['<a b="1" b="2"/>', "Duplicate attribute"],
    ["<a>\x01</a>", "Invalid character"],
    ['{"a":1}', "Root element is missing"],
  ])("refuses %j", async (xml, reason) => {
    expect(await failure(read(xml))).toContain(reason);
  });

  test.each([1001, 200_000])("refuses %i levels", async (depth) => {
    const xml = "<a>".repeat(depth) + "</a>".repeat(depth);
    expect(await failure(read(xml))).toContain("more than 1000 levels");
  });

  test("an error repeats no part of a secret that the reply holds", async () => {
    const token = "s3cret".repeat(12);
    const server = await serve(reply(200, { "content-type": XML }, `<a>${token}</b>`));
    const call = clientOf(server.url).get().header("X-Key", token).retrieve();
    expect(inspect(await rejection(call.body()))).not.toContain("s3cret");
  });

  test.each([
    [{ array: [] }, 'Unknown XML option "array"'],
    [{ arrays: "pet" }, "Invalid XML option arrays"],
    [{ arrays: ["a/b/c"] }, "Invalid XML option arrays"],
    [{ parseValue: true }, "give a function"],
  ])("refuses the options %j", (options, message) => {
    expect(() => xmlConverter(options as never)).toThrow(message);
  });
});

describe("encodings", () => {
  const declared = (encoding: string, text = "café") =>
    `<?xml version="1.0" encoding='${encoding}'?><a>${text}</a>`;
  const latin1 = (text: string) => Buffer.from(text, "latin1");
  const utf16 = (text: string) => Buffer.from(text, "utf16le");

  test.each([
    ["the declaration", latin1(declared("ISO-8859-1")), XML],
    ["the header over the declaration", latin1(declared("UTF-8")), `${XML};charset=latin1`],
    ["a mark over both", `\ufeff${declared("ISO-8859-1")}`, `${XML};charset=latin1`],
    ["UTF-16 with a mark", utf16(`\ufeff${declared("UTF-16")}`).swap16(), XML],
    ["UTF-16LE without", utf16(declared("UTF-16")), XML],
    ["UTF-16BE without", utf16(declared("UTF-16")).swap16(), XML],
    ["UTF-8 that claims to be UTF-16", declared("utf-16"), XML],
  ])("%s", async (_, body, type) => {
    expect(await read(body, {}, type)).toEqual({ a: "café" });
  });

  test("legacy encodings", async () => {
    expect(await read(latin1(declared("windows-1252", "\x80")))).toEqual({ a: "€" });
    expect(await read(latin1(declared("GBK", "\xd5\xc5")))).toEqual({ a: "张" });
  });

  test("bytes that do not fit the encoding are an error, but a real U+FFFD is not", async () => {
    expect(await failure(read(latin1("<a>\ncafé</a>")))).toContain("not valid utf-8 (line 2)");
    expect(await read("<a>\ufffd</a>")).toEqual({ a: "\ufffd" });
    expect(await read(utf16("\ufeff<a>\ufffd</a>"))).toEqual({ a: "\ufffd" });
  });

  test("an unknown encoding is named, and a mark alone is no body", async () => {
    expect(await failure(read(declared("klingon")))).toContain('"klingon"');
    expect(await read("\ufeff")).toBeUndefined();
  });
});

describe("entities", () => {
  const document = (subset: string, content: string) => `<!DOCTYPE a [${subset}]><a>${content}</a>`;

  test("a document's own text entities are expanded", async () => {
    const subset = `<!-- <!ENTITY co "not this"> --> <!ELEMENT a ANY> <!ENTITY none "">
      <!ENTITY co "A &amp; &b;"> <!ENTITY b 'B>&#38;#60;'> <!ENTITY co "nor this">`;
    expect(await read(document(subset, '<b c="&co;&none;">&none;&co;!</b>'))).toEqual({
      a: { b: { "@c": "A & B><", "#text": "A & B><!" } },
    });
  });

  test("nothing outside the document is fetched", async () => {
    const { url, requests } = await serve(reply(200, {}, '<!ENTITY e "fetched">'));
    const external = document(`<!ENTITY e SYSTEM "${url}">`, "&e;");
    expect(await failure(read(external))).toContain("&e; is external");
    const parameter = document(`<!ENTITY % p SYSTEM "${url}"> %p;`, "&e;");
    expect(await failure(read(parameter))).toContain("isn't defined: &e;");
    expect(await read(`<!DOCTYPE a SYSTEM "${url}"><a>b</a>`)).toEqual({ a: "b" });
    expect(requests).toEqual([]);
  });

  const tenfold = (first: string) =>
    Array.from({ length: 12 }, (_, level) => {
      return `<!ENTITY e${level} "${level ? `&e${level - 1};`.repeat(10) : first}">`;
    }).join("");

  test.each([
    ["nested", tenfold("ha"), "&e11;", "add more than"],
    ["nested and empty", tenfold(""), "&e11;", "add more than"],
    ["repeated", `<!ENTITY e "${"x".repeat(50_000)}">`, "&e;".repeat(50_000), "add more than"],
    ["circular", '<!ENTITY e "&f;"><!ENTITY f "&e;">', "&e;", "refers to itself"],
    ["holding elements", '<!ENTITY e "<b/>">', "&e;", "holds elements"],
  ])("refuses entities that are %s", async (_, subset, content, reason) => {
    expect(await failure(read(document(subset, content)))).toContain(reason);
  });
});

describe("writing", () => {
  const HEAD = '<?xml version="1.0" encoding="UTF-8"?>';

  test("attributes, text, lists and absent values", async () => {
    const pet = {
      name: "Zoë",
      "@id": 7n,
      "@gone": null,
      tag: ["a", true],
      born: new Date(0),
      weight: { "@unit": "kg", "#text": 4.5 },
      owner: null,
      vet: undefined,
    };
    expect(await write({ pet })).toBe(
      `${HEAD}<pet id="7"><name>Zoë</name><tag>a</tag><tag>true</tag><born>1970-01-01T00:00:00.000Z</born><weight unit="kg">4.5</weight><owner/></pet>`,
    );
  });

  test("text stays text", async () => {
    expect(await write({ a: { "@b": '"/><c\n', "#text": "</a>&amp;]]>\r" } })).toBe(
      `${HEAD}<a b="&quot;/&gt;&lt;c&#10;">&lt;/a&gt;&amp;amp;]]&gt;&#13;</a>`,
    );
  });

  test("another charset is declared, and loses nothing", async () => {
    expect(await write({ a: "é🐕" }, "text/xml;charset=iso-8859-1")).toBe(
      '<?xml version="1.0" encoding="iso-8859-1"?><a>&#233;&#128021;</a>',
    );
  });

  const circular: Record<string, unknown> = {};
  circular.b = [circular];

  test.each([
    [{}, "one root"],
    [{ a: 1, b: 2 }, "one root"],
    [{ a: [1, 2] }, "one root"],
    [[{ a: 1 }], "one root"],
    [{ a: { "b><c": 1 } }, '"b><c" in "a" is not an XML name'],
    [{ a: { '@b="" c': 1 } }, "is not an XML name"],
    [{ a: { b: "\0" } }, 'U+0000, at "a/b"'],
    [{ a: "\ud800" }, "U+D800"],
    [{ a: Number.NaN }, "NaN"],
    [{ a: new Date(Number.NaN) }, "Invalid Date"],
    [{ a: new Map([[1, 2]]) }, "kind Map"],
    [{ a: Buffer.from("x") }, "kind Uint8Array"],
    [{ a: { b: [[1]] } }, "kind Array"],
    [{ a: { "@b": {} } }, 'kind Object, at "a/@b"'],
    [{ a: circular }, "contains itself"],
  ])("refuses %o", async (value, reason) => {
    expect(await failure(write(value))).toContain(reason);
  });
});

describe("properties", () => {
  const converter = xmlConverter();
  const readText = (text: string) =>
    converter.read!({ bytes: Buffer.from(text), contentType: undefined, text: () => text });
  const markup = fc.constantFrom(..."<>&\"' \t\r\n", "]]>", "&amp;", "<!--", "007", "\u0085");
  const text = fc.string({ unit: fc.oneof(markup, fc.string({ unit: "grapheme", maxLength: 1 })) });
  const { element } = fc.letrec((tie) => ({
    element: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.record({ "@id": text, "#text": text.filter(Boolean) }),
      fc.record({
        "@é": text,
        b: tie("element"),
        c: fc.array(tie("element"), { minLength: 2, maxLength: 3 }),
      }),
    ),
  }));
  const written = (root: unknown, charset?: string) =>
    converter.write!({ root }, { charset } as never) as string;

  test("what is written is read back the same", () => {
    fc.assert(
      fc.property(element, fc.constantFrom(undefined, "latin1"), (root, charset) => {
        expect(readText(written(root, charset))).toEqual({ root });
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("a document that is cut short is never read", () => {
    fc.assert(
      fc.property(element, fc.nat(), (root, cut) => {
        const xml = written(root);
        expect(() => readText(xml.slice(0, 1 + (cut % (xml.length - 1))))).toThrow(SyntaxError);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test.each(["\n", "\ufeff\r\n\t "])(
  "reads a document with %j before its declaration",
  async (start) => {
    const document = '<?xml version="1.0"?><pet>Rex</pet>';
    expect(await read(start + document)).toEqual(await read(document));
  },
);
