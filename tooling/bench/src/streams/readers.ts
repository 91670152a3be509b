import { createInterface } from "node:readline";
import type { Pet } from "../payloads.js";

/** Reads a whole stream under `for await`, and hands each item to `take`. */
export type Read = (take: (item: Pet) => void) => Promise<void>;

type Reader = (url: string) => Promise<Read>;

const freshet: Reader = async (url) => {
  const { RestClient, json } = await import("@freshet/client-fluent");
  const items = RestClient.create(url).get().retrieve().stream(json<Pet>());
  return async (take) => {
    for await (const item of items) take(item);
  };
};

const readline: Reader = async (url) => {
  const { request } = await import("undici");
  return async (take) => {
    const { body } = await request(url);
    for await (const line of createInterface({ input: body, crlfDelay: Infinity }))
      take(JSON.parse(line));
  };
};

const eventsourceParser: Reader = async (url) => {
  const { EventSourceParserStream } = await import("eventsource-parser/stream");
  return async (take) => {
    const { body } = await fetch(url);
    const events = body
      ?.pipeThrough(new TextDecoderStream())
      .pipeThrough(new EventSourceParserStream());
    for await (const { data } of events ?? []) take(JSON.parse(data));
  };
};

const streamparser: Reader = async (url) => {
  const { request } = await import("undici");
  const { JSONParser } = await import("@streamparser/json");
  async function* elements(): AsyncGenerator<Pet> {
    const parsed: Pet[] = [];
    const parser = new JSONParser({ paths: ["$.*"], keepStack: false });
    parser.onValue = ({ value }) => void parsed.push(value as unknown as Pet);
    for await (const chunk of (await request(url)).body) {
      parser.write(chunk);
      for (const item of parsed.splice(0)) yield item;
    }
  }
  return async (take) => {
    for await (const item of elements()) take(item);
  };
};

export const STREAM_READERS: Readonly<Record<string, Reader>> = {
  Freshet: freshet,
  "node:readline": readline,
  "eventsource-parser": eventsourceParser,
  "@streamparser/json": streamparser,
};

export const FORMATS = [
  { title: "NDJSON", file: "stream.ndjson", peer: "node:readline", target: 1.1 },
  { title: "Server-sent events", file: "stream.events", peer: "eventsource-parser", target: 0.9 },
  { title: "JSON array", file: "stream.json", peer: "@streamparser/json", target: 0.55 },
] as const;
