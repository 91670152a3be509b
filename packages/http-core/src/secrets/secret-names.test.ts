import { inspect } from "node:util";
import { HttpHeaders } from "@freshet/http-core";
import { expect, test } from "vitest";

const shown = (name: string) => inspect(new HttpHeaders({ [name]: "hush" }));

test.each([
  "Authorization",
  "X-Authorisation",
  "X-Authorized",
  "X-OAuth",
  "X-Authcode",
  "X-Authenticate",
  "X-Licensekey",
  "X-Session-Id",
  "X-Hub-Signature-256",
  "X-Pwd",
  "Cookie",
])("printed headers hide %s", (name) => {
  expect(shown(name)).toContain("[redacted]");
});

test.each(["X-Author", "X-Keyword", "WWW-Authenticate", "Proxy-Authenticate", "Idempotency-Key"])(
  "printed headers show %s",
  (name) => {
    expect(shown(name)).toContain("hush");
  },
);
