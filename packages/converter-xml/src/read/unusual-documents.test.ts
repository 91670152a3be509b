import { ClientResponse, RestClient } from "@freshet/client-fluent";
import { expect, test } from "vitest";
import { type XmlConverterOptions, xmlConverter } from "../index.js";

function read(body: string | Uint8Array, options?: XmlConverterOptions, type = "application/xml") {
  const client = RestClient.create({
    baseUrl: "http://pets.test",
    messageConverters: [xmlConverter(options)],
    interceptors: [async () => ClientResponse.of({ headers: { "content-type": type }, body })],
  });
  return client.get().retrieve().body();
}

test("entities may add a million characters, and not much more", async () => {
  const repeating = (count: number) =>
    read(`<!DOCTYPE a [<!ENTITY e "${"x".repeat(1000)}">]><a>${"&e;".repeat(count)}</a>`);
  expect(await repeating(1000)).toHaveProperty("a.length", 1_000_000);
  await expect(repeating(1010)).rejects.toThrow("add more than 1000000 characters");
});

test("a byte-order mark outranks the declared charset in the search for damage", async () => {
  const bytes = Buffer.concat([Buffer.from("\ufeff<a>"), Buffer.of(0xff), Buffer.from("</a>")]);
  await expect(read(bytes, {}, "text/xml;charset=iso-8859-1")).rejects.toThrow("not valid utf-8");
});

test("a parent may have several lists, whatever its prefix", async () => {
  const options = { arrays: ["home/pet", "home/owner"], ignoreNamespaces: true };
  expect(await read('<h:home xmlns:h="urn:h"><h:pet>Rex</h:pet></h:home>', options)).toEqual({
    home: { pet: ["Rex"], owner: [] },
  });
});

test("an attribute that only starts like a namespace declaration is kept", async () => {
  const value = await read('<a xmlns="urn:a" xmlnsVersion="1"/>', { ignoreNamespaces: true });
  expect(value).toEqual({ a: { "@xmlnsVersion": "1" } });
});
