import { AsyncLocalStorage } from "node:async_hooks";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import {
  type Interceptor,
  jsonConverter,
  multipart,
  type RestClient,
} from "@freshet/client-fluent";
import { WebClient } from "@freshet/client-reactive";
import { logging, progress } from "@freshet/interceptors";
import { reply, type Script, stall } from "@freshet/test-server";
import { collect, rejection } from "@freshet/test-server/vitest";
import { defer, lastValueFrom, of, tap } from "rxjs";
import { expect, it } from "vitest";
import { z } from "zod";
import { onEachProtocol, onEachTransport, type Setup } from "./transports.js";

const store = new AsyncLocalStorage<string>();
const CALLERS = ["ann", "bob", "cy"];
const echo: Script = (response, { body }) => response.end(body);

/** Twice, so that the second round meets connections that others have opened. */
async function asEachCaller<Result>(work: (caller: string) => Promise<Result>): Promise<Result[]> {
  await Promise.all(CALLERS.map((caller) => store.run(caller, work, caller)));
  return Promise.all(CALLERS.map((caller) => store.run(`${caller}2`, work, `${caller}2`)));
}

function suite(setup: Setup) {
  const whose = () => store.getStore()!;
  async function* twice() {
    yield whose();
    yield whose();
  }

  it.each<[string, () => unknown]>([
    ["a generator", twice],
    ["a function", () => twice],
    ["a Node.js stream", () => Readable.from(twice())],
    [
      "a web stream",
      () =>
        new ReadableStream(
          { pull: (controller) => [controller.enqueue(whose()), controller.close()][0] },
          { highWaterMark: 0 },
        ),
    ],
    ["an Observable", () => defer(() => of(whose()))],
    ["a part", () => multipart({ part: twice() })],
  ])("uploads each caller's own data from %s", async (_, body) => {
    const { client } = await setup(echo);
    const sent = await asEachCaller(() => client.post().body(body()).retrieve().body(String));
    expect(sent.map((text) => [...new Set(text.match(/(?:ann|bob|cy)2?/g))])).toEqual([
      ["ann2"],
      ["bob2"],
      ["cy2"],
    ]);
  });

  it("runs listeners, loggers, converters, schemas and subscribers in their call's", async () => {
    const { client } = await setup(
      reply(
        200,
        { "content-type": "application/json", "content-encoding": "gzip" },
        gzipSync("[1,2]"),
      ),
    );
    const seen = new Set<string>();
    await asEachCaller(async (caller) => {
      const note = (what: string) => () => void seen.add(`${what} ${whose() === caller}`);
      const log = note("logger");
      const parse = (text: string) => [note("converter")(), JSON.parse(text)][1];
      const own = client
        .mutate()
        .interceptor(progress({ upload: note("upload"), download: note("download") }))
        .interceptor(
          logging({ level: "body", logger: { debug: log, info: log, warn: log, error: log } }),
        )
        .messageConverters([jsonConverter({ parse })])
        .build();
      const schema = z.unknown().transform(note("schema"));
      await own.post().body(Buffer.alloc(200_000)).retrieve().body(schema);
      await collect(own.get().retrieve().stream(schema));
      await lastValueFrom(
        WebClient.create(own)
          .get()
          .retrieve()
          .bodyToFlux()
          .pipe(tap(note("subscriber"))),
      );
    });
    expect([...seen].sort()).toEqual(
      ["converter", "download", "logger", "schema", "subscriber", "upload"].map(
        (what) => `${what} true`,
      ),
    );
  });

  it("closes a source, and tells an observer, in their call's when another aborts it", async () => {
    const { client, server } = await setup(stall);
    const seen: unknown[] = [];
    const source = new ReadableStream({
      start: (controller) => controller.enqueue("a"),
      cancel: () => void seen.push(whose()),
    });
    const watching: Interceptor = (request, next) =>
      next(request.withObserver({ upload: { onEnd: () => seen.push(whose()) } }));
    const watched: RestClient = client.mutate().interceptor(watching).build();
    const controller = new AbortController();
    const call = store.run("ann", () =>
      rejection(watched.post().body(source).signal(controller.signal).retrieve().body()),
    );
    await expect.poll(() => server.requests.length).toBe(1);
    store.run("bob", () => controller.abort());
    await call;
    await expect.poll(() => seen).toEqual(["ann", "ann"]);
  });
}

onEachTransport("async context", suite);
onEachProtocol("async context, on one connection", (on) => suite(on({ connections: 1 })));
