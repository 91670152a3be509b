import { RestClient } from "@freshet/client-fluent";
import { expectTypeOf, test } from "vitest";
import { type ClientOptions, json, type ResponseEntity, RestTemplate } from "./index.js";

const template = new RestTemplate();
type Pet = { id: number };

test("variables are checked", () => {
  template.getForObject("/{a}/{b}", String, 1, 2);
  template.put("/{a}{?b}", null, { a: 1 });
  template.delete("" as string, 1, 2);
  // @ts-expect-error missing
  template.getForObject("/{a}", String);
  // @ts-expect-error missing, with no type
  template.getForObject("/{a}");
  // @ts-expect-error a variable in the type's place
  template.getForEntity("/{a}", 1);
  // @ts-expect-error surplus
  template.postForLocation("/{a}", null, 1, 2);
  // @ts-expect-error misspelt
  template.exchange("/{a}", "GET", null, String, { b: 1 });
  // @ts-expect-error undefined
  template.execute("/{a}", "GET", null, null, undefined);
});

test("results follow the type", async () => {
  expectTypeOf(await template.getForObject("/", json<Pet>())).toEqualTypeOf<Pet>();
  expectTypeOf(await template.getForObject<Pet>("/{a}", json(), 1)).toEqualTypeOf<Pet>();
  expectTypeOf(await template.getForObject("/")).toBeUnknown();
  expectTypeOf(await template.postForEntity("/", {}, String)).toEqualTypeOf<
    ResponseEntity<string>
  >();
  expectTypeOf(
    await template.execute("/", "GET", null, (response) => response.text()),
  ).toBeString();
  expectTypeOf(await template.execute("/", "GET", null, null)).toBeUndefined();
});

test("default variables are skipped, here and in a client made from it", () => {
  const versioned = new RestTemplate({ defaultUriVariables: { v: 1 } });
  versioned.delete("/{v}/{id}", 7);
  versioned.delete("/{id}", { id: 7, v: 2 });
  expectTypeOf(RestClient.create(versioned)).toEqualTypeOf<RestClient<"v">>();
  expectTypeOf(RestClient.create(template)).toEqualTypeOf<RestClient>();
  const plain: RestTemplate = versioned;
  plain.delete("/{id}", 7);
  expectTypeOf(new RestTemplate({} as ClientOptions)).toEqualTypeOf<RestTemplate>();
  new RestTemplate<"host">({ baseUrl: "http://{host}" }).delete("/{id}", { id: 7, host: "h" });
});
