import { reply } from "@freshet/test-server";
import { serve } from "@freshet/test-server/vitest";
import { expect, onTestFinished, test } from "vitest";
import { RequestEntity, RestTemplate } from "./index.js";

/** Only a call that reads it as text, or not at all, can succeed. */
const BROKEN_JSON = "{oops";

async function connected() {
  const server = await serve(reply(200, { "content-type": "application/json" }, BROKEN_JSON));
  const template = new RestTemplate({ baseUrl: server.url });
  onTestFinished(() => template.close());
  return { template, url: new URL(server.url) };
}

test.each<(template: RestTemplate, url: URL) => Promise<{ body: string } | string>>([
  (template) => template.getForObject("/", String),
  (template) => template.getForEntity("/", String),
  (template) => template.postForEntity("/", {}, String),
  (template) => template.patchForObject("/", {}, String),
  (template) => template.exchange(RequestEntity.get("/").build(), String),
  (template, url) => template.exchange(url, "GET", undefined, String),
])("the reply is read as the type that was given: %s", async (call) => {
  const { template, url } = await connected();
  const result = await call(template, url);
  expect(typeof result === "string" ? result : result.body).toBe(BROKEN_JSON);
});

test("put and delete do not parse the reply", async () => {
  const { template } = await connected();
  await expect(template.put("/", {})).resolves.toBeUndefined();
  await expect(template.delete("/")).resolves.toBeUndefined();
});
