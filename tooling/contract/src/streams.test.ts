import { setTimeout as delay } from "node:timers/promises";
import { json } from "@freshet/client-fluent";
import { flood, reply, reset, stall, trickle } from "@freshet/test-server";
import { collect, rejection } from "@freshet/test-server/vitest";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { onEachTransport } from "./transports.js";

const [JSON_TYPE, NDJSON, EVENTS] = [
  "application/json",
  "application/x-ndjson",
  "text/event-stream",
];
const sending = (
  type: string,
  chunks: (string | Uint8Array)[],
  ending: "end" | "stall" | "cut" = "end",
) => trickle(chunks, { headers: { "content-type": type }, ending, interval: 5 });
const Item = z.object({ n: z.number() });

onEachTransport("streams", (setup) => {
  it.each<[string, any[], any, unknown[]]>([
    [
      JSON_TYPE,
      [' [1, null,"a]\\"', '", [2], {"b":"}"}', "] "],
      undefined,
      [1, null, 'a]"', [2], { b: "}" }],
    ],
    [JSON_TYPE, ["[]"], undefined, []],
    [JSON_TYPE, [], undefined, []],
    [JSON_TYPE, ['{"n":1}\n{"n":2}[3] 4', "5"], undefined, [{ n: 1 }, { n: 2 }, [3], 45]],
    [
      NDJSON,
      ['{"t":"', Buffer.of(0xc3), Buffer.from('\xa9"}\n{"t"', "latin1"), ":2}"],
      undefined,
      [{ t: "é" }, { t: 2 }],
    ],
    ["application/jsonl", ["\ufeff[1,2]\r\n\r\n  \nnull"], json(), [[1, 2], null]],
    [NDJSON, ["1\r", "\n\n2"], String, ["1", "", "2"]],
    ["text/csv;charset=latin1", [Buffer.of(0xe9, 10)], undefined, ["é"]],
    ["text/plain", ['{"n":1,"x":0}\n'], Item, [{ n: 1 }]],
    [
      EVENTS,
      ["data: x\r", "\ndata: y\r\n\r\n", ": only\n: comments\n\n", "data:  x \n\n", "data: cut"],
      undefined,
      ["x\ny", " x "],
    ],
    [EVENTS, ['data: {"n":1}\n\n'], Item.transform(async ({ n }) => n), [1]],
    ["image/png", ["a"], undefined, [Uint8Array.of(97)]],
  ])("reads %s %j", async (type, chunks, as, expected) => {
    expect(
      await collect((await setup(sending(type, chunks))).client.get().retrieve().stream(as)),
    ).toStrictEqual(expected);
  });

  it.each<[string, string, "end" | "cut", string]>([
    [JSON_TYPE, '[{"n":0},{"n":1},{"n"', "end", "ConversionError"],
    [JSON_TYPE, '[{"n":0},{"n":1},12', "end", "ConversionError"],
    [JSON_TYPE, '[{"n":0},{"n":1},]', "end", "ConversionError"],
    [JSON_TYPE, '[{"n":0},{"n":1} {"n":2}]', "end", "ConversionError"],
    [JSON_TYPE, '[{"n":0},{"n":1},{n:2},{"n":3}]', "end", "ConversionError"],
    [NDJSON, '{"n":0}\n{"n":1}\n{"n":"2"}\n', "end", "ValidationError"],
    [NDJSON, '{"n":0}\n{"n":1}\n{"n":2}', "cut", "ResourceAccessError"],
    [NDJSON, `{"n":0}\n{"n":1}\n"${"é".repeat(60)}"\n`, "end", "LimitError"],
    [JSON_TYPE, `[{"n":0},{"n":1},"${"x".repeat(200)}`, "end", "LimitError"],
    [
      EVENTS,
      `data:{"n":0}\n\ndata:{"n":1}\n\n${"data:xxxxxxxxx\n".repeat(20)}`,
      "end",
      "LimitError",
    ],
  ])(
    "yields the good elements of %s %j (%s), then a %s with the index",
    async (type, text, ending, name) => {
      const { client } = await setup(sending(type, [text], ending), { maxInMemorySize: 100 });
      const good: unknown[] = [];
      const error = await rejection(collect(client.get().retrieve().stream(Item), good));
      expect(good).toEqual([{ n: 0 }, { n: 1 }]);
      expect(error).toMatchObject({
        name,
        index: 2,
        message: expect.stringContaining("element 2"),
      });
    },
  );

  it("sends nothing before the loop, yields as elements arrive, and hangs up when it is left", async () => {
    const hungUp = vi.fn();
    const { client, server } = await setup((response, request) =>
      sending(JSON_TYPE, ['[{"n":1}'], "stall")(response.on("close", hungUp), request),
    );
    const elements = client.get().retrieve().stream();
    await delay(30);
    expect(server.requests).toEqual([]);
    for (let loop = 0; loop < 2; loop++) {
      for await (const element of elements) {
        expect(element).toEqual({ n: 1 });
        break;
      }
    }
    await expect.poll(() => hungUp.mock.calls.length).toBe(2);
  });

  it("can be left while it waits for the reply", async () => {
    const hungUp = vi.fn();
    const { client, server } = await setup((response) => response.on("close", hungUp));
    const iterator = client.get().retrieve().stream()[Symbol.asyncIterator]();
    const pending = iterator.next();
    await expect.poll(() => server.requests.length).toBe(1);
    await iterator.return?.();
    expect(await pending).toMatchObject({ done: true });
    await expect.poll(() => hungUp.mock.calls.length).toBe(1);
  });

  it("answers overlapping calls of next in order", async () => {
    const iterator = (await setup(sending(NDJSON, ["1\n2\n", "3"]))).client
      .get()
      .retrieve()
      .stream()
      [Symbol.asyncIterator]();
    expect(
      (await Promise.all([1, 2, 3, 4].map(() => iterator.next()))).map(({ value }) => value),
    ).toEqual([1, 2, 3, undefined]);
  });

  it("stops the socket for a loop that stalls", async () => {
    const endless = flood('{"n":1}\n'.repeat(8192), { "content-type": NDJSON });
    for await (const _ of (await setup(endless)).client.get().retrieve().stream()) {
      await delay(500);
      break;
    }
    // Most of this lies in the kernel's buffers.
    expect(endless.sent).toBeLessThan(24 * 1024 ** 2);
  });
});

onEachTransport("events", (setup) => {
  it("carries the id over, and ends on a sentinel without parsing it", async () => {
    const { client } = await setup(
      sending(
        EVENTS,
        [
          'id: 1\nevent: a\nretry: 5\ndata: {"n":1}\n\nid: x\0\ndata: {"n":2}\n\ndata: [DONE]\n\ndata: junk\n\n',
        ],
        "stall",
      ),
    );
    expect(
      await collect(client.get().retrieve().events(Item, { until: "[DONE]", reconnect: true })),
    ).toEqual([
      { event: "a", data: { n: 1 }, id: "1", retry: 5 },
      { event: "message", data: { n: 2 }, id: "1", retry: undefined },
    ]);
  });

  it("resumes from the last complete event until a 204", async () => {
    const { client, server } = await setup([
      sending(EVENTS, ["retry: 1\nid: é\ndata: a\n\nid: 2\ndata: lost"], "cut"),
      reset,
      sending(EVENTS, ["data: b\n\nid: 3\n\n"]),
      reply(204),
    ]);
    const events = await collect(
      client
        .get()
        .retrieve()
        .events({ reconnect: { delay: 60_000 } }),
    );
    expect(events.map(({ id, data }) => id + data)).toEqual(["éa", "éb"]);
    expect(server.requests.map(({ headers }) => headers["last-event-id"])).toEqual([
      undefined,
      "Ã©",
      "Ã©",
      "3",
    ]);
  });

  it("stops reconnecting on an error status, after maxAttempts, and on an abort", async () => {
    const first = sending(EVENTS, ["data: a\n\n"]);
    const events = async (scripts: any, reconnect: any, signal?: AbortSignal) =>
      collect((await setup(scripts)).client.get().signal(signal).retrieve().events({ reconnect }));
    await expect(events([first, reply(503)], { delay: 1 })).rejects.toMatchObject({ status: 503 });
    await expect(events([first, reset], { delay: 1, maxAttempts: 2 })).rejects.toMatchObject({
      name: "ResourceAccessError",
      index: 1,
    });
    await expect(
      events([first, stall], { delay: 60_000 }, AbortSignal.timeout(500)),
    ).rejects.toMatchObject({ name: "TimeoutError" });
    await expect(events(reset, true)).rejects.toMatchObject({ name: "ResourceAccessError" });
  });

  it("stops on an error status that a handler lets pass, and drops an id that was reset", async () => {
    const { client, server } = await setup([sending(EVENTS, ["id\ndata: a\n\n"]), reply(401)]);
    const response = client
      .get()
      .header("Last-Event-ID", "7")
      .retrieve()
      .onStatus(401, () => {});
    expect(await collect(response.events({ reconnect: { delay: 1 } }))).toHaveLength(1);
    expect(server.requests.map(({ headers }) => headers["last-event-id"])).toEqual([
      "7",
      undefined,
    ]);
  });

  it("is cut by close() while it waits to reconnect", async () => {
    const { client } = await setup(sending(EVENTS, ["retry: 600000\ndata: a\n\n"]));
    const events: unknown[] = [];
    const failure = rejection(collect(client.get().retrieve().events({ reconnect: true }), events));
    await expect.poll(() => events.length).toBe(1);
    await delay(100);
    await client.close();
    expect((await failure).message).toContain("client is closed");
  });

  it.each<any>([{ reconect: true }, { reconnect: { delay: -1 } }, { until: /x/ }])(
    "refuses the options %o",
    async (options) => {
      await expect(
        collect((await setup(stall)).client.get().retrieve().events(options)),
      ).rejects.toThrow(TypeError);
    },
  );

  it("refuses a reply that is no event stream", async () => {
    const { client } = await setup(sending("text/html", ["<h1>Sign in</h1>"]));
    await expect(collect(client.get().retrieve().events({ reconnect: true }))).rejects.toThrow(
      /text\/html.*not a text\/event-stream.*Sign in/,
    );
  });
});
