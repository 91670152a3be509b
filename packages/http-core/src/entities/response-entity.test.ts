import { ResponseEntity } from "@freshet/http-core";
import { expect, test } from "vitest";

test("changing the URL that an entity gave leaves the entity as it was", () => {
  const entity = new ResponseEntity({ status: 200, url: new URL("http://pets.test/a") });
  entity.url!.pathname = "/b";
  expect(entity.url?.pathname).toBe("/a");
});

test("the first of several Location headers counts", () => {
  const headers = { location: ["/a", "/b"] };
  const entity = new ResponseEntity({ status: 201, headers, url: new URL("http://pets.test") });
  expect(entity.location?.href).toBe("http://pets.test/a");
});
