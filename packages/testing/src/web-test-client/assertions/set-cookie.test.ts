import { HttpHeaders } from "@freshet/http-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cookiesSetBy } from "./set-cookie.js";

test("a cookie's name, value and attributes come back as they were written", () => {
  const value = fc.stringMatching(/^[\w=%,"/+-]*$/);
  fc.assert(
    fc.property(fc.stringMatching(/^[\w-]+$/), value, value, (name, text, path) => {
      const headers = new HttpHeaders({
        "set-cookie": ["junk", `${name}=${text} ;PATH=${path}; Secure`],
      });
      const attributes = new Map([
        ["path", path],
        ["secure", ""],
      ]);
      expect(cookiesSetBy(headers)).toEqual([{ name, value: text, attributes }]);
    }),
    { seed: 1 },
  );
});
