import { HttpHeaders, HttpMethod } from "@freshet/http-core";
import { partsOfUrl } from "@freshet/http-core/support";
import { expect, it } from "vitest";
import { excerptOf, type Subject } from "./messages.js";

function subject(url: string, headers = {}, content?: string | Uint8Array): Subject {
  const body = content === undefined ? undefined : { inMemory: true, content };
  const target = partsOfUrl(new URL(url, "http://pets.test"));
  return { method: HttpMethod.POST, target, headers: new HttpHeaders(headers), body };
}

const form = { "content-type": "application/x-www-form-urlencoded" };

it.each<[string, Subject]>([
  ["any query value", subject("/?q=hunter22")],
  ["a query without a name", subject("/?hunter22")],
  ["a URL's password", subject("http://a:hunter22@pets.test")],
  ["any header but a harmless one", subject("/", { "x-tenant": "hunter22", accept: "wrong" })],
  ["a Basic password", subject("/", { authorization: `Basic ${btoa("a:hunter22")}` })],
  ["a secret field of JSON", subject("/", {}, '{"name":"wrong","password":"hunter22"}')],
  ["a secret field of a form", subject("/", form, Buffer.from("a=wrong&pin=hunter%322"))],
  ["what was sent before a redirect", { ...subject("/"), previous: subject("/?a=hunter22") }],
])("an error hides %s", (_, request) => {
  expect(excerptOf("hunter22 is wrong", request)).toBe("[redacted] is wrong");
});

it("an excerpt is one short line, which never ends in part of a secret", () => {
  const text = `a\n\tb ${"x".repeat(190)} hunter22 and more`;
  expect(excerptOf(text, subject("/?q=hunter22"))).toMatch(/^a b x+ \[redacted\]…$/);
});
