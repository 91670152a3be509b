// What the readers let through, the run time must take, or one operation would stop all from loading.

import { httpInterface, postExchange } from "@freshet/client-interface";
import fc from "fast-check";
import { expect, it } from "vitest";
import { unlessFlawed } from "../document/flaw.js";
import { mediaIn } from "./media-types.js";
import { urlTemplate } from "./url-template.js";

function expectToLoad(pieces: string[], optionsFor: (text: string) => object | undefined): void {
  let declared = 0;
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 7, size: "max" });
  const property = fc.property(texts, (all) => {
    const options = optionsFor(all.join(""));
    if (!options) return;
    httpInterface({}, { call: postExchange(options) });
    declared++;
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
  expect(declared).toBeGreaterThan(500);
}

it("makes a template of any path, or names the flaw", () => {
  const pieces = [..."/{}?#&=:.-+*% é|'\"\\a1\n", "{a", "b}", "{id}", "%2F", "%3A", "%25", "/:a"];
  expectToLoad(pieces, (path) =>
    unlessFlawed<object | undefined>(
      () => ({ url: urlTemplate(path, []).url }),
      () => undefined,
    ),
  );
});

it("keeps only media types that can be sent", () => {
  const pieces = [...'/;,*+=" éa', "a/b", "text/plain", ";charset=", ";q=", "utf-8"];
  expectToLoad(pieces, (written) => {
    const type = mediaIn({ [`a/b${written}`]: {} })[0]?.type;
    return type ? { accept: type, contentType: type } : undefined;
  });
});
