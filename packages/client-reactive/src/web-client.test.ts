import { getEventListeners } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { early, flood, reply, replyJson, type Script, stall, trickle } from "@freshet/test-server";
import { collect, rejection, serve } from "@freshet/test-server/vitest";
import {
  catchError,
  concat,
  EMPTY,
  firstValueFrom,
  from,
  interval,
  isObservable,
  lastValueFrom,
  map,
  NEVER,
  Observable,
  of,
  range,
  retry,
  Subject,
  take,
  throwError,
  timeout,
  toArray,
  zip,
} from "rxjs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { type ClientOptions, LimitError, Mono, WebClient } from "./index.js";

const NDJSON = { "content-type": "application/x-ndjson" };
const endless = trickle(["1\n2\n"], { headers: NDJSON, ending: "stall" });

async function setup(scripts: [Script, ...Script[]], options?: ClientOptions) {
  const hungUp = vi.fn();
  const watched = scripts.map(
    (script): Script =>
      (response, request) =>
        script(
          response.on("close", () => response.writableEnded || hungUp()),
          request,
        ),
  );
  const server = await serve(...(watched as typeof scripts));
  const client = WebClient.create({ baseUrl: server.url, ...options });
  onTestFinished(() => client.close());
  return {
    server,
    client,
    expectHangUps: (count: number) => expect.poll(() => hungUp.mock.calls.length).toBe(count),
  };
}

describe("Mono", () => {
  it("sends on each subscription and each await, and not before", async () => {
    const { client, server } = await setup([replyJson(1), replyJson(2), reply(204)]);
    const mono = client.get().retrieve().bodyToMono();
    await delay(30);
    expect([isObservable(mono), server.requests]).toEqual([true, []]);
    expect([
      await mono,
      await lastValueFrom(mono.pipe(toArray())),
      await mono.pipe(toArray()),
    ]).toEqual([1, [2], [undefined]]);
  });

  it("works with RxJS's operators, and can be awaited after them", async () => {
    const { client } = await setup([
      reply(503),
      reply(503),
      replyJson(1),
      replyJson(1),
      replyJson(1),
      reply(500),
    ]);
    const mono = client.get().retrieve().bodyToMono(z.number());
    expect(
      await mono.pipe(
        retry(2),
        map((n) => n + 1),
      ),
    ).toBe(2);
    expect(await firstValueFrom(zip(mono, mono))).toEqual([1, 1]);
    expect([
      await mono.pipe(catchError(() => EMPTY)),
      await mono.catch((error: any) => error.status),
    ]).toEqual([undefined, 500]);
  });

  it("aborts when its subscriber leaves, or its signal fires", async () => {
    const { client, server, expectHangUps } = await setup([stall]);
    const controller = new AbortController();
    const mono = client.get().signal(controller.signal).retrieve().toEntity();
    const subscription = mono.subscribe();
    await expect.poll(() => server.requests.length).toBe(1);
    subscription.unsubscribe();
    await expectHangUps(1);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    const failure = rejection(mono.pipe(timeout(20_000)));
    await expect.poll(() => server.requests.length).toBe(2);
    controller.abort("enough");
    expect(await failure).toBe("enough");
    await expectHangUps(2);
  });

  it("can be made from an Observable, as a test double", async () => {
    expect(await new Mono(of(1)).pipe(map(String))).toBe("1");
  });

  it("delivers a status handler's own error unwrapped", async () => {
    class Refusal extends Error {}
    const { client } = await setup([replyJson({ reason: "full" }, 409)]);
    const response = client
      .get()
      .retrieve()
      .onStatus(409, async (_, reply) => {
        throw new Refusal((await reply.body(z.object({ reason: z.string() }))).reason);
      });
    for (const result of [
      response.bodyToMono(),
      response.bodyToMono().pipe(retry(1)),
      client.get().exchangeToMono(() => response.bodyToFlux()),
    ])
      expect(await rejection(result)).toStrictEqual(new Refusal("full"));
  });
});

describe("Flux", () => {
  it("is an Observable and an async iterable, and hangs up however it is left", async () => {
    const { client, expectHangUps } = await setup([endless]);
    const flux = client.get().retrieve().bodyToFlux();
    const piped = flux.pipe(take(2), toArray());
    expect([Symbol.asyncIterator in piped, await lastValueFrom(piped)]).toEqual([false, [1, 2]]);
    for await (const _ of flux) break;
    const throwing = async () => {
      for await (const _ of flux) throw new Error("in the loop");
    };
    await expect(throwing()).rejects.toThrow("in the loop");
    await expectHangUps(3);
  });

  it("gives events, and the good elements before an error", async () => {
    const { client } = await setup([
      trickle(["id: 1\ndata: 7\n\n"], { headers: { "content-type": "text/event-stream" } }),
      reply(200, NDJSON, "1\n{"),
    ]);
    expect(await collect(client.get().retrieve().bodyToEvents(z.number()))).toEqual([
      { event: "message", id: "1", data: 7 },
    ]);
    const outcome = client
      .get()
      .retrieve()
      .bodyToFlux()
      .pipe(
        catchError(({ index }) => of(`failed at ${index}`)),
        toArray(),
      );
    expect(await lastValueFrom(outcome)).toEqual([1, "failed at 1"]);
  });

  it("slows the server under for await, also through exchangeToFlux", async () => {
    const script = flood("1\n".repeat(32768), NDJSON);
    const { client } = await setup([script]);
    for await (const _ of client.get().exchangeToFlux((response) => response.bodyToFlux())) {
      await delay(400);
      break;
    }
    expect(script.sent).toBeLessThan(24 * 1024 ** 2);
  });
});

describe("entities", () => {
  it("hold a list, or a Flux that can be read once", async () => {
    const { client } = await setup([trickle(["1\n", "2\n"], { headers: NDJSON, interval: 20 })]);
    expect(await client.get().retrieve().toEntityList()).toMatchObject({
      status: 200,
      body: [1, 2],
    });
    const { body } = await firstValueFrom(client.get().retrieve().toEntityFlux());
    expect(await collect(body)).toEqual([1, 2]);
    await expect(lastValueFrom(body)).rejects.toThrow(/only once/);
    await expect(
      client.mutate().maxInMemorySize(3).build().get().retrieve().toEntityList(),
    ).rejects.toThrow(LimitError);
  });

  it("do not hold a connection for a Flux that is never read", async () => {
    const { client, expectHangUps } = await setup([endless], { idleTimeout: 100 });
    const { body } = await client.get().retrieve().toEntityFlux();
    await expectHangUps(1);
    await expect(collect(body)).rejects.toThrow(/idleTimeout/);
  });
});

describe("exchanges", () => {
  it("run no status handler, and take any kind of result", async () => {
    const get = (await setup([replyJson([1, 2], 404)])).client.get();
    expect(await get.exchangeToMono(({ status }) => status)).toBe(404);
    expect(await get.exchangeToMono(async ({ status }) => of(status))).toBe(404);
    expect(
      await get.exchangeToMono((response) =>
        response.bodyToMono(String).pipe(map(({ length }) => length)),
      ),
    ).toBe(5);
    expect(
      await collect(get.exchangeToFlux((response) => concat(of(0), response.bodyToFlux()))),
    ).toEqual([0, 1, 2]);
    expect(await lastValueFrom(get.exchangeToFlux(async ({ status }) => [status]))).toBe(404);
    await expect(
      collect(get.exchangeToFlux(() => throwError(() => new Error("mine")))),
    ).rejects.toThrow("mine");
  });

  it("release an unread body, and unsubscribe when they are left", async () => {
    const { client, expectHangUps } = await setup([endless]);
    await client.get().exchangeToMono(() => "unread");
    await collect(client.get().exchangeToFlux(() => EMPTY));
    await expectHangUps(2);

    const [subscribed, unsubscribed] = [vi.fn(), vi.fn()];
    const silent = new Observable(() => subscribed() ?? unsubscribed);
    const subscriptions = [
      client
        .get()
        .exchangeToMono(() => silent)
        .subscribe(),
      client
        .get()
        .exchangeToFlux(() => silent)
        .subscribe(),
    ];
    await expect.poll(() => subscribed.mock.calls.length).toBe(2);
    for (const subscription of subscriptions) subscription.unsubscribe();
    await expectHangUps(4);
    expect(unsubscribed).toHaveBeenCalledTimes(2);
  });

  it("reject with an abort's reason", async () => {
    const { client } = await setup([endless]);
    const controller = new AbortController();
    const flux = client
      .get()
      .signal(controller.signal)
      .exchangeToFlux(() => concat(of(1), NEVER));
    const loop = async () => {
      for await (const _ of flux) controller.abort("enough");
    };
    await expect(loop()).rejects.toBe("enough");
  });
});

describe("a body", () => {
  it("may be an Observable, a Flux, a Mono or a value", async () => {
    const { client: source } = await setup([replyJson([1, 2])]);
    const { client, server } = await setup([reply(204)]);
    const lines = client.post().contentType("application/x-ndjson");
    const requests = [
      client.post().body(of({ a: 1 }, 2)),
      client.post().body(EMPTY),
      lines.body(from([1, 2])),
      lines.body(source.get().retrieve().bodyToFlux()),
      client.post().body(source.get().retrieve().bodyToMono()),
      client.post().bodyValue({ a: 1 }),
    ];
    for (const request of requests) await request.retrieve().toBodilessEntity();
    expect(server.requests.map(({ body }) => String(body))).toEqual([
      '[{"a":1},2]',
      "[]",
      "1\n2\n",
      "1\n2\n",
      "[1,2]",
      '{"a":1}',
    ]);
  });

  it("has an Observable's strings go as values under a JSON type, and else as they are", async () => {
    const { client, server } = await setup([reply(204)]);
    for (const type of [undefined, "application/x-ndjson", "text/plain"])
      await client
        .post()
        .headers({ "content-type": type })
        .body(of("a", "b"))
        .retrieve()
        .toBodilessEntity();
    expect(server.requests.map(({ body }) => String(body))).toEqual([
      '["a","b"]',
      '"a"\n"b"\n',
      "ab",
    ]);
  });

  it("that is a Mono is aborted with the call", async () => {
    const { client, server, expectHangUps } = await setup([stall]);
    const subscription = client
      .post()
      .body(client.get().retrieve().bodyToMono().pipe(retry()))
      .retrieve()
      .bodyToMono()
      .subscribe();
    await expect.poll(() => server.requests.length).toBe(1);
    subscription.unsubscribe();
    await expectHangUps(1);
    expect(server.requests.map(({ method }) => method)).toEqual(["GET"]);
  });

  it("that fails gives the server no clean end", async () => {
    const { client, server } = await setup([reply(204)]);
    const source = new Subject<number>();
    const failure = rejection(
      client
        .post()
        .body(concat(of(1), source))
        .retrieve()
        .toBodilessEntity(),
    );
    await expect.poll(() => server.requests.length).toBe(1);
    source.error("broken");
    expect(await failure).toBe("broken");
    await expect.poll(() => server.connections.open).toBe(0);
    expect(server.requests[0]?.isComplete).toBe(false);
  });

  it("that outruns the socket is stopped at maxInMemorySize", async () => {
    const client = WebClient.create({
      baseUrl: (await serve(early(stall))).url,
      maxInMemorySize: 1000,
    });
    await expect(client.post().body(range(0, 1e9)).retrieve().bodyToMono()).rejects.toThrow(
      LimitError,
    );
  });

  it("is unsubscribed when the call is", async () => {
    const { client } = await setup([stall]);
    const source = new Subject();
    const subscription = client.post().body(source).retrieve().bodyToMono().subscribe();
    await expect.poll(() => source.observed).toBe(true);
    subscription.unsubscribe();
    expect(source.observed).toBe(false);
  });
});

it("settles two steps of exchangeToFlux that are taken at once, in order", async () => {
  const client = WebClient.create((await serve(reply(204))).url);
  const steps = client
    .get()
    .exchangeToFlux(() => interval(5).pipe(take(2)))
    [Symbol.asyncIterator]();
  const taken = await Promise.all([steps.next(), steps.next(), steps.next()]);
  expect(taken.map(({ value }) => value)).toEqual([0, 1, undefined]);
});
