import type { ClientRequest } from "@freshet/client-core";
import { HttpHeaders } from "@freshet/http-core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { redactJson } from "./redact-json.js";
import { redactorFor } from "./redactor.js";
import { isSecretName, secretTest } from "./secret-names.js";

const request = {
  url: new URL("http://pets.test/"),
  headers: new HttpHeaders({ authorization: "Bearer ZZZZ-echoed" }),
};
const redactor = redactorFor(request as ClientRequest, isSecretName);

it("tells credentials from other names", () => {
  const secret =
    "Authorization Proxy-Authorization Set-Cookie X-API-Key apiKey APIKEY access_token refreshToken client_secret user[password] password2 X-Amz-Signature X-Auth sig key pwd JSESSIONID Ocp-Apim-Subscription-Key";
  const harmless =
    "author shipping keyword Idempotency-Key WWW-Authenticate token_type max_tokens passenger content-type";
  expect(secret.split(" ").filter((name) => !isSecretName(name))).toEqual([]);
  expect(harmless.split(" ").filter(isSecretName)).toEqual([]);
  expect(["SSN", "iban", "iban", "pin", "name"].map(secretTest(["ssn", /^iban/g]))).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
});

it.each([
  [
    '{ "password" : "a\\"ZZ", "n": 9007199254740993 }',
    '{ "password" : "[redacted]", "n": 9007199254740993 }',
  ],
  [
    '{"pin":1234,"secret":{"a":["}","ZZ"]},"code":7}',
    '{"pin":"[redacted]","secret":"[redacted]","code":7}',
  ],
  ['{"pass\\u0077ord":"ZZ"}', '{"pass\\u0077ord":"[redacted]"}'],
  ['{"body":"{\\"token\\":\\"ZZ\\"}","a":1}', '{"body":"{\\"token\\":\\"[redacted]\\"}","a":1}'],
  ['data: 5" {"token":"ZZ"}\n\n', 'data: 5" {"token":"[redacted]"}\n\n'],
  [
    '{"next":"https://u:ZZ@h/p?page=2&api_key=ZZ"}',
    '{"next":"https://[redacted]@h/p?page=2&api_key=[redacted]"}',
  ],
  ["/cb?code=ZZ&state=1#access_token=ZZ", "/cb?code=[redacted]&state=1#access_token=[redacted]"],
  ["/go?to=%2Fa%3Ftoken%3DZZ&x=1", "/go?to=[redacted]&x=1"],
  [
    '<a key="ZZ"><w:Password t="x">ZZ</w:Password></a>',
    '<a key=[redacted]><w:Password t="x">[redacted]</w:Password></a>',
  ],
  ["Token ZZZZ-echoed has expired", "Token [redacted] has expired"],
])("hides the secret in %s", (text, shown) => {
  expect(redactor.text(text)).toBe(shown);
});

it("hides a credential that a cut leaves in part", () => {
  const kind = { isForm: false, isCut: true };
  expect(redactor.text("got ZZZZ-ec", kind)).toBe("got [redacted]");
  expect(redactor.text("db://user:ZZ", kind)).toBe("db://[redacted]");
});

const secret = fc.string().map((text) => `§${text}§`);

it("hides a field of JSON or a form, wherever the text is cut", () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.string(), secret, (other, word, hidden) => {
      const json = JSON.stringify({
        other,
        list: [word, { password: hidden }],
        secret: [other, { hidden }],
      });
      const form = `a=${encodeURIComponent(word)}&password=${hidden.replaceAll("&", "")}`;
      for (const text of [json, form]) {
        for (let end = 0; end <= text.length; end++) {
          expect(
            redactor.text(text.slice(0, end), { isForm: text === form, isCut: true }),
          ).not.toContain("§");
        }
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

// The generated keys are ASCII, so none of them is the secret one.
it("changes nothing else in JSON", () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.jsonValue(), fc.nat(2), (other, hidden, indent) => {
      const write = (it: unknown) => JSON.stringify({ other, ït: it, after: other }, null, indent);
      expect(
        redactJson(
          write(hidden),
          (name) => name === "ït",
          () => "*",
        ),
      ).toBe(write("*"));
    }),
    { seed: 1 },
  );
});

it("changes nothing else in JSON that is held in strings", () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.jsonValue(), fc.nat(2), (other, hidden, depth) => {
      const write = (it: unknown) => {
        let text = JSON.stringify({ other, ït: it, after: other });
        for (let level = 0; level <= depth; level++) text = JSON.stringify({ data: text, n: 1 });
        return text;
      };
      expect(
        redactJson(
          write(hidden),
          (name) => name === "ït",
          () => "*",
        ),
      ).toBe(write("*"));
    }),
    { seed: 1 },
  );
});

it("finds a name of the user's in any spelling", () => {
  const names = ["Date-Of-Birth", "date_of_birth", "DATEOFBIRTH", "dateOfBirthday"];
  expect(names.filter(secretTest(["dateOfBirth"]))).toEqual(names.slice(0, 3));
});
