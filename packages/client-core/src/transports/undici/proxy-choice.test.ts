import { expect, test } from "vitest";
import { proxyChoice } from "./proxy-choice.js";

const isProxied = (origin: string, NO_PROXY = "") =>
  proxyChoice({}, { HTTP_PROXY: "proxy.test:3128", NO_PROXY })?.(new URL(origin)) !== undefined;

test.each([
  ["pets.test", "http://api.pets.test", false],
  ["*.PETS.test", "http://pets.test.", false],
  ["pets.test.", "http://pets.test", false],
  ["ets.test", "http://pets.test", true],
  ["pets.test:443", "https://pets.test", false],
  ["pets.test:443", "http://pets.test", true],
  ["192.0.2.1", "http://192.0.2.1:8080", false],
  ["2.1", "http://192.0.2.1", true],
  ["192.0.2.0/25", "http://192.0.2.127", false],
  ["192.0.2.0/25", "http://192.0.2.128", true],
  ["192.0.2.0/99", "http://192.0.2.0", true],
  ["0.0.0.0/0", "http://pets.test", true],
  ["2001:0db8:0::1", "http://[2001:db8::1]", false],
  ["[2001:db8::1]:81", "http://[2001:db8::1]:81", false],
  ["[2001:db8::1]:81", "http://[2001:db8::1]", true],
  ["2001:db8::/48", "http://[2001:db8:0:1::1]", false],
  ["2001:db8::/48", "http://[2001:db8:1::1]", true],
])("NO_PROXY=%s, %s: proxied is %s", (rule, origin, expected) => {
  expect(isProxied(origin, rule)).toBe(expected);
});

test.each(["localhost", "app.localhost", "127.9.0.1", "[::1]", "[::ffff:127.0.0.1]"])(
  "%s is loopback",
  (host) => expect(isProxied(`http://${host}`)).toBe(false),
);

test.each(["http://ann:12/34@proxy.test", "http://ann:#1@proxy.test", "ann:p?q@proxy.test"])(
  "refuses the unencoded password of %s without printing it",
  (proxy) => {
    expect(() => proxyChoice({ proxy }, {})).toThrow(/^(?!.*ann).*percent-encoded/);
  },
);
