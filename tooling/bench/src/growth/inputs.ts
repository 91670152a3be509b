import type { Reader } from "./readers.js";

/**
 * One parser, and one shape of its input.
 *
 * In `pattern`, each `«piece»` is repeated: `usual` times, and ten and a hundred times as often.
 * Within a piece, `№` is the number of the repetition, and `⁺` the one after it. `∞` is their count.
 * A reader that is listed "in bytes" gets one byte a chunk.
 */
export type Input = readonly [
  reader: Reader,
  shape: "long" | "many" | "deep" | "unclosed" | "in bytes",
  usual: number,
  pattern: string,
  /** A pattern stands for a limit: the usual input is read, and the largest refused in these words. */
  outcome?: "refused" | RegExp,
];

const PART = '--b\r\nContent-Disposition: form-data; name="a"';
const CLOSE = "\r\n--b--\r\n";
const ref = (name: string): string => `{"$ref":"#/components/schemas/${name}"}`;
const api = (schemas: string, paths = ""): string =>
  `{"openapi":"3.0.3","info":{},"paths":{${paths}},"components":{"schemas":{${schemas}}}}`;
const PET = '"Pet":{"properties":{"kind":{"type":"string"}},"discriminator":{"propertyName":"kind"';
const SUBTYPES = `«,"P№":{"allOf":[${ref("Pet")},{"properties":{"a№":{"type":"string"}}}]}»`;

export const INPUTS: readonly Input[] = [
  ["a header's value", "long", 2000, "a« »b« »"],
  ["Link", "many", 100, '«</pets/№>; rel="next", »'],
  ["Link", "many", 400, '</«\xe9»>; rel="«r№ »next"'],
  ["Link", "many", 300, "</a>«; p№=1»; rel=next"],
  ["Link", "unclosed", 1000, '</a>; title="«\\",»'],
  ["Link", "unclosed", 1000, "«<,»"],
  ["Link", "long", 2000, "« ,»"],
  ["pages", "many", 400, '</«\xe9»>; rel="«r№ »next"'],
  ["pages", "unclosed", 400, '«< rel "»« »; rel=next', "refused"],
  ["Content-Type", "many", 300, "text/plain«;p№=1»"],
  ["Content-Type", "many", 100, "text/plain;charset=utf-8«, text/plain;p№=1»"],
  ["Content-Type", "many", 200, "text/plain;charset=«aaaa»«,text/plain»"],
  ["Content-Type", "unclosed", 1000, 'text/plain;a="«\\";»'],
  ["Content-Disposition", "many", 300, "attachment«; p№=1»"],
  ["Content-Disposition", "long", 500, "attachment; filename*=UTF-8''«%C3%A9»"],
  ["Content-Disposition", "unclosed", 1000, 'attachment; filename="«\\";»'],
  ["Allow", "many", 300, "GET«, M№»"],
  ["Content-Length", "many", 600, "12«, 12»"],
  ["Content-Length", "long", 2000, "«1»,"],
  ["Retry-After", "long", 2000, "«1» «,»"],
  ["Set-Cookie", "many", 300, "a=b«; p№=1»"],
  ["Set-Cookie", "long", 2000, "a=«b»"],
  ["a media type", "many", 300, "text/plain«;p№=1»"],
  ["a media type", "unclosed", 1000, 'text/plain;a="«\\";»', "refused"],

  ["a URI template", "many", 200, "«/a/{v№}»"],
  ["a URI template", "long", 2000, "/«é»/{v1}?«a=b&»"],
  ["a URI template", "unclosed", 2000, "/«{»", "refused"],
  ["a URI template", "long", 2000, "/{«a»!}", "refused"],
  ["a path's variables", "many", 500, "/«a-»/«b.»/«c/»d"],
  ["a value in brackets", "many", 200, '{«"a№":[1,{"b":2}],»"z":1}'],
  ["a value in brackets", "deep", 10, '«{"a":»1«}»', /100 levels/],
  ["a value for the next page", "many", 200, '{«"a№":1,»"z":1}'],

  ["a JSON array", "many", 500, '[«{"a":"]№"},»1]'],
  ["a JSON array", "long", 5000, '["«é\\\\»"]'],
  ["a JSON array", "deep", 1000, "[«[»«]»]"],
  ["a JSON array", "unclosed", 5000, '[1,"«a»', "refused"],
  ["a JSON array", "in bytes", 2000, '["«a»"]'],
  ["a list at a path", "many", 500, '{«"k№":{"items":[]},»"data":{"items":[«№,»1]}}'],
  ["a list at a path", "unclosed", 2000, '{"other":«[»', "refused"],
  ["a list at a path", "in bytes", 2000, '{"«k»":1,"data":{"items":[1]}}'],
  ["NDJSON", "many", 500, '«{"a":№}\r\n\n»'],
  ["NDJSON", "long", 5000, '"«é»"'],
  ["NDJSON", "in bytes", 2000, '"«a»"\n'],
  ["a JSON sequence", "many", 500, '«\x1e{"a":№}\n»'],
  ["a JSON sequence", "unclosed", 5000, "\x1e«[»", "refused"],
  ["a JSON sequence", "in bytes", 2000, '\x1e"«a»"\n'],
  ["events", "many", 500, "«id: №\r\nevent: a\r\ndata: b\r\n\r\n»"],
  ["events", "long", 2000, "«data: é\n»\n"],
  ["events", "unclosed", 5000, "data: «a»"],
  ["events", "in bytes", 1000, "«data\r»\r"],
  ["a JSON reply", "many", 500, '{"kids":[{}],"other":[«"a",1,»{}]}'],
  ["a JSON reply", "deep", 200, '«{"kids":[»«]}»', /nested too deeply/],
  ["a JSON reply", "in bytes", 2000, '{"a":"«a»"}'],
  ["a form reply", "many", 30_000, "«a&»", /100000 fields/],
  ["a form reply", "long", 2000, "a=«%E9+»"],
  ["a multipart reply", "many", 100, `«${PART}\r\n\r\n№\r\n»--b--`],
  ["a multipart reply", "many", 2000, "«--b\r\n\r\n\r\n»--b--", /100000 parts/],
  ["a multipart reply", "many", 9000, `${PART}\r\n«a:b\r\n»\r\na${CLOSE}`, /head.* 65536/],
  [
    "a multipart reply",
    "long",
    500,
    `${PART}\r\nContent-Type: a/b«;p№=1»\r\n\r\n${CLOSE}`,
    /head.* 65536/,
  ],
  ["a multipart reply", "unclosed", 5000, `${PART}\r\n\r\n«--\n»`, "refused"],
  ["an XML reply", "many", 200, '<a>«<b c="№">&amp;</b>\r\n»</a>'],
  ["an XML reply", "many", 200, "<a« p№='1'»>«<b№/>»</a>"],
  ["an XML reply", "long", 2000, "<a>«é\r\n<![CDATA[b]]>»</a>"],
  ["an XML reply", "many", 100, '<!DOCTYPE a [«<!ENTITY e№ "x">»]><a>«&e№;»</a>'],
  ["an XML reply", "deep", 100, "«<a>»«</a>»", /1000 levels/],
  ["an XML reply", "unclosed", 2000, "<a><!--«-a»", "refused"],

  ["an error's URL", "many", 200, "«v№=value№&»"],
  ["an error's URL", "long", 2000, "v=«aaab»"],
  ["an error's body", "many", 200, '{«"token№":"value№",»"z":1}'],
  ["a log's body", "many", 200, '{«"token№":"value№",»"z":1}'],
  ["a log's body", "deep", 500, '«{"a":»1«}»'],
  ["a log's body", "unclosed", 1000, '«"a\\»'],
  ["a log's body", "unclosed", 500, "«<a b »«a=»«://»"],
  ["a log's body", "unclosed", 500, "«<password><![CDATA[»"],
  ["a log's body", "long", 2000, '"token":«\\»'],

  ["a request's path", "many", 300, "«a-»/«b.»/«c/»d"],
  ["a request's query", "many", 200, "«ids=№&»"],
  ["a request's query", "many", 200, "«f[a№]=1&»"],
  ["a request's query", "deep", 10, "f«[a]»=1", /32 deep/],
  ["a request's Accept", "many", 100, "«a/b№;q=0.5,»*/*"],
  ["a request's Cookie", "many", 200, "«c№=%41,b; »"],
  ["a request's JSON", "many", 500, '{"kids":[{}],"other":[«"a",1,»{}]}'],
  ["a request's JSON", "deep", 5, '«{"kids":[»«]}»', /256 levels/],
  ["a request's JSON", "deep", 50_000, "«[»«]»", "refused"],
  ["a request's JSON", "unclosed", 5000, '{"a":"«a»', "refused"],
  ["a request's JSON", "in bytes", 15_000, '{"a":"«a»"}'],
  ["a request's NDJSON", "many", 500, '«{"a":№}\n»'],
  ["a request's NDJSON", "many", 90_000, "«\n»"],
  ["a request's form", "many", 30_000, "«a&»", /100000 fields/],
  ["a request's form", "many", 200, "«f[a№]=1&ids=№&»"],
  ["a request's form", "long", 90_000, "a=«,»"],
  ["a request's form", "deep", 30_000, "f«[a]»=1", "refused"],
  ["a request's form", "deep", 30_000, "j=«[»", "refused"],
  ["a request's form", "long", 45_000, "a=«+%»"],
  ["a request's form", "many", 900, `«f[k№]${"[9999]".repeat(15)}=1&»`, /100000 keys/],
  ["a request's form", "long", 2000, "a=«%C3%A9+%»"],
  ["a request's multipart", "many", 100, `«${PART}\r\n\r\n№\r\n»--b--`],
  ["a request's multipart", "many", 9000, `${PART}\r\n«a:b\r\n»\r\na${CLOSE}`, /head.* 65536/],

  ["an OpenAPI document", "many", 30, api(`${PET}}}${SUBTYPES}`)],
  ["an OpenAPI document", "many", 30, api(`${PET},"mapping":{«"k№":"P№",»"k":"Pet"}}}${SUBTYPES}`)],
  [
    "an OpenAPI document",
    "many",
    30,
    api(`${PET}},"oneOf":[«${ref("P№")},»${ref("P0")}]}${SUBTYPES}`),
  ],
  [
    "an OpenAPI document",
    "many",
    30,
    api(
      '"A":{}',
      `«"/a/№":{"get":{"operationId":"get","responses":{"200":{"content":{"application/json":{"schema":${ref("A")}}}}}}},»"/":{}`,
    ),
  ],
  [
    "an OpenAPI document",
    "many",
    50,
    api(
      '"A":{}',
      '"/":{"get":{"parameters":[«{"name":"p№","in":"query"},»{"name":"q","in":"query"}]}}',
    ),
  ],
  [
    "an OpenAPI document",
    "many",
    100,
    api(
      '"A":{"required":[«"p№",»"z"],"properties":{«"p№":{"type":"string"},»"z":{"enum":[«"v№",»"z"]}}}',
    ),
  ],
  ["an OpenAPI document", "deep", 30, api(`«"A№":{"properties":{"next":${ref("A⁺")}}},»"A∞":{}`)],
  [
    "an OpenAPI document",
    "deep",
    30,
    api(`«"A№":${ref("A⁺")},»"A∞":{"type":"string"}`),
    /256 levels/,
  ],
  ["an OpenAPI document", "deep", 10, api(`«"A№":{"allOf":[${ref("A⁺")}]},»"A∞":{}`), /256 levels/],
  [
    "an OpenAPI document",
    "deep",
    30,
    api(`«"A№":{"oneOf":[${ref("A⁺")},{"type":"string"}]},»"A∞":{}`),
  ],
  ["an OpenAPI document", "deep", 10, api('"A":«{"items":»{}«}»'), /nested/],
  [
    "an OpenAPI document",
    "many",
    40,
    api('"A":{"allOf":[«{"required":["p№"],"properties":{"p№":{}}},»{}]}'),
  ],
  ["an OpenAPI document", "long", 500, api('"A":{"description":"«a */ »"}')],
  [
    "an OpenAPI document",
    "many",
    30,
    "openapi: 3.0.3\npaths: {}\ncomponents:\n  schemas:\n«    A№:\n      type: string\n»",
  ],
  ["an OpenAPI document", "unclosed", 100, '{"openapi":"3.0.3","paths":{«"/№":{},»', "refused"],
];

/** The text of a pattern whose pieces are repeated this often. */
export function textOf(pattern: string, count: number): string {
  return pattern.replaceAll("∞", String(count)).replace(/«(.*?)»/gs, (_, piece: string) => {
    if (!/[№⁺]/.test(piece)) return piece.repeat(count);
    const numbered = (_: unknown, index: number): string =>
      piece.replaceAll("№", String(index)).replaceAll("⁺", String(index + 1));
    return Array.from({ length: count }, numbered).join("");
  });
}
