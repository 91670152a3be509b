import { json, RestClient, type StreamOptions } from "@freshet/client-fluent";
import { rawBytes, reply } from "@freshet/test-server";
import { collect, serve } from "@freshet/test-server/vitest";
import { expect, it } from "vitest";

const EVENTS = "text/event-stream";
const FIRST = 'data: {"n":1}\n\n';
const until = "[DONE]";

/** Each element's `n`, and then the name of the error, if the stream fails. */
async function streamed(type: string, body: string, options?: StreamOptions): Promise<string> {
  const server = await serve(reply(200, type ? { "content-type": type } : {}, body), reply(204));
  const stream = RestClient.create(server.url).get().retrieve().stream(json<any>(), options);
  const seen: unknown[] = [];
  try {
    for await (const { n } of stream) seen.push(n);
  } catch (error) {
    seen.push((error as Error).name);
  }
  return seen.join(" ");
}

it.each<[string, StreamOptions | undefined, string]>([
  ['data: {"n":2}\n', undefined, "1 2"],
  ['data: {"n":2}', undefined, "1 2"],
  ['data: {"n":\ndata: 2}\r\n: bye', undefined, "1 2"],
  ['data: {"n":', undefined, "1 ConversionError"],
  ["data:", undefined, "1"],
  [": bye", undefined, "1"],
  ['data: {"n":2}\n', { until }, "1 2"],
  ["data: [DONE]", { until }, "1"],
  ["data: [DO", { until }, "1 ConversionError"],
  ['data: {"n":2}\n', { until, requireEnd: true }, "1 ResourceAccessError"],
  ['data: {"n":2}\n', { reconnect: { delay: 0 } }, "1"],
])("typed events that end in %j, with %j, give %s", async (rest, options, expected) => {
  expect(await streamed(EVENTS, FIRST + rest, options)).toBe(expected);
});

const OPTIONS: StreamOptions[] = [
  { until },
  { until, requireEnd: true },
  { reconnect: { delay: 0 } },
];

it.each(["", "text/plain", "application/octet-stream"])(
  "an option for events has the Content-Type %j read as events, and no other text pass for them",
  async (type) => {
    for (const options of OPTIONS) {
      const end = options.until ? "data: [DONE]\n\n" : "";
      expect(await streamed(type, `\n: hello\n${FIRST}${end}`, options)).toBe("1");
      expect(await streamed(type, "<html>Sign in</html>", options)).toBe("ConversionError");
    }
  },
);

it("does not reconnect after an error status whose body broke off", async () => {
  const server = await serve(
    reply(200, { "content-type": EVENTS }, FIRST),
    rawBytes("HTTP/1.1 429 Slow\r\nRetry-After: 3600\r\nContent-Length: 9\r\n\r\ncut"),
    reply(204),
  );
  const events = RestClient.create(server.url)
    .get()
    .retrieve()
    .events({ reconnect: { delay: 0 } });
  await expect(collect(events)).rejects.toMatchObject({ status: 429 });
});

it("typed events fail if the reply holds only other text, whatever its Content-Type says", async () => {
  expect(await streamed(EVENTS, '{"error":"Over quota"}')).toBe("ConversionError");
  expect(await streamed(EVENTS, `Hello there\n\n${FIRST}`)).toBe("1");
});
