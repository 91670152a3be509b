import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HttpHeaders } from "../headers/http-headers.js";
import { partsOfUrl } from "../uri/url-parts.js";
import { Echoes } from "./echoes.js";
import { isSecretName } from "./secret-names.js";

function knowing(...secrets: string[]): Echoes {
  const echoes = new Echoes();
  for (const secret of secrets) echoes.add(secret);
  return echoes;
}
const short = (text: string) => text.replaceAll("[redacted]", "*");

describe("a secret is hidden", () => {
  it.each([
    ['a/b c+é"!', 'a/b c+é"!'],
    ['a/b c+é"!', "a%2Fb+c%2B%C3%A9%22%21"],
    ['a/b c+é"!', "a%2Fb%20c%2B%C3%A9%22%21"],
    ['a/b c+é"!', "a%2Fb%20c%2B%C3%A9%22!"],
    ['a/b c+é"!', 'a/b c+é\\"!'],
    ['a/b c+é"!', 'a\\/b c+é\\"!'],
    ['a/b c+é"!', 'a/b c+\\u00e9\\"!'],
    ['a/b c+é"!', 'a\\/b c+\\u00e9\\"!'],
    ["Zq/W+3&=é😀", "Zq/W%2b3%26%3D%c3%a9%F0%9F%98%80"],
    ["Zq/W+3&=é😀", "Zq&#x2F;W&#43;3&amp;=&#233;&#x1F600;"],
    ["Zq/W+3&=é😀", "Zq/W\\u002B3\\u0026=é\\ud83d\\ude00"],
    ["<'a\"b'>\n", "&lt;&apos;a&quot;b\\'&gt;\\n"],
    ["50%41\\n&amp;", "50%41\\n&amp;"],
    ["50%41\\n&amp;", "50%2541%5Cn%26amp%3B"],
    ["%C3%C3&#9999999;+", "%C3%C3&#9999999;%2B"],
    ["Zq/W&3", "Zq\\\\/W%2526\\u0026#51;"],
    ["a%2Fb+c&d", "a/b c&d"],
    ["'quoted'", "quoted"],
    ["it's-mine", "it's-mine"],
    ['{"name":["inner\\u0021"]}', "inner!"],
    ['\\"held\\\\u0021\\"', "held!"],
    ['["not \\x json"]', "not \\x json"],
    ['["cut off', "cut off"],
    ["untrue", "untrue"],
    ["nullify", "nullify"],
  ])("that was written %s, as %s", (secret, spelling) => {
    expect(short(knowing(secret).hide(`<${spelling}>`))).toBe("<*>");
  });

  it.each([
    ["abc", "abc", "abc"],
    ["true", "true", "true"],
    ['{"name" : "value"}', "name value", "name *"],
    ['{"name":"value"}', "name value", "name *"],
    ["name", "name username names 1name1", "* username names 1*1"],
    ["1234", "1234 91234 12349 a1234a", "* 91234 12349 a*a"],
    ["ab12cd", "keyab12cd 1ab12cd", "key* 1*"],
    ["12ab", "x12ab 912ab", "x* 9*"],
    ["ab12", "xab12 ab129", "x* *9"],
    ["abcdef", "xabcdef", "xabcdef"],
    ["abcdefg", "xabcdefg", "x*"],
    ["abcdefg", "abcdefx abcd", "abcdefx abcd"],
  ])("unless it is there by chance: %s in %s", (secret, text, shown) => {
    expect(short(knowing(secret).hide(text))).toBe(shown);
  });

  it("whole, where it holds or overlaps another", () => {
    const echoes = knowing("abcdefgh-more", "abcdefgh", "more-and-more", "efgh-mo");
    expect(short(echoes.hide("abcdefgh-more-and-more, abcdefghabcdefgh"))).toBe("*, **");
  });

  it("where a cut text ends in its start, and where an excerpt does", () => {
    const echoes = knowing("hunter22");
    expect(short(echoes.hide("huntsman hunte", { isCut: true }))).toBe("huntsman *");
    expect(short(echoes.hide("a hunter22 b", { length: 3 }))).toBe("a *");
    for (const cut of ["hunte%7", "hunte%", "hunte\\u007", "hunte\\", "hunte&#11"])
      expect(short(echoes.hide(`%20 ${cut}`, { isCut: true }))).toBe("%20 *");
    expect(short(echoes.hide("%20%68unter2%32 b", { length: 4 }))).toBe("%20*");
    expect(echoes.hide("a hunter22 b", { length: 2 })).toBe("a ");
  });

  it("whatever it is, in JSON and in a query", () => {
    const secret = fc.string({ unit: "grapheme" }).map((text) => `§7§7${text}§7§7`);
    const property = fc.property(secret, (text) => {
      const echoed = [text, JSON.stringify(text), new URLSearchParams({ a: text })].join(" ");
      expect(short(knowing(text).hide(echoed))).toBe('* "*" a=*');
    });
    fc.assert(property, { seed: 24 });
  });
});

it.each([
  [{ authorization: "Bearer abcd" }, "Bearer abcd", "Bearer *"],
  [{ authorization: "GenieKey  abcd" }, "abcd", "*"],
  [{ authorization: `Basic ${btoa("adam:pa:\xc3\xa9s")}` }, "adam pa:és", "* *"],
  [{ authorization: "Basic !!!!" }, "!!!!", "*"],
  [{ authorization: `Bearer ${btoa("adam:pass")}` }, "adam", "adam"],
  [
    { authorization: 'Sig Credential=key/eu, id="a b c"' },
    "Credential key/eu a b c",
    "Credential * *",
  ],
  [{ "x-api-key": "live.1234567:short|abcdefgh" }, "live 1234567 short abcdefgh", "live * short *"],
  [{ cookie: "name=abcd; other=efgh" }, "name abcd other efgh", "name * other *"],
  [{ cookie: "name=a=bcd,e" }, "a=bcd,e", "*"],
  [{ authorization: 'Sig id="a b c", next=defg' }, "a b c", "*"],
  [{ "x-api-key": "key/1 abcd" }, "key/abcd", "key/abcd"],
  [{ authorization: `Not basic ${btoa("adam:pass")}` }, "adam", "adam"],
  [{ "x-tenant": "Bearer abcd", "x-plain": "efgh" }, "abcd efgh", "* efgh"],
  [{ "x-tenant": "my token 1234567.abcd" }, "1234567 / my token 1234567.abcd", "1234567 / *"],
])("takes every part of a credential in %j", (headers, text, shown) => {
  const echoes = new Echoes();
  const isSecret = (name: string) => isSecretName(name) || name === "x-tenant";
  echoes.addRequest(partsOfUrl(new URL("http://pets.test")), new HttpHeaders(headers), isSecret);
  expect(short(echoes.hide(text))).toBe(shown);
});

it("takes the secrets of a URL and of a body", () => {
  const echoes = new Echoes();
  const url = partsOfUrl(new URL("http://adam:first@pets.test/?token=second&q=plain"));
  echoes.addRequest(url, HttpHeaders.EMPTY, isSecretName);
  echoes.addBody('{"pin":"third","name":"plain"}<Password>fourth</Password>', false, isSecretName);
  expect(short(echoes.hide("adam first second third fourth plain"))).toBe("* * * * * plain");
});
