import { Readable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { multipart } from "@freshet/client-core";
import { Observable } from "rxjs";
import { contentOf } from "../plan/content.js";
import type { CallPlan } from "../plan/scenario.js";

export const SOURCE_FAILURE = new Error("The disk failed.");

/** The body for a call. Each source that holds something open is in `open` until it is closed. */
export function uploadOf({ id, upload, uploadSize }: CallPlan, open: Set<string>): unknown {
  const content = contentOf(id, uploadSize);
  const half = content.length >> 1;
  const [first, second] = [content.subarray(0, half), content.subarray(half)];
  /** Returns the function that marks the source as closed. */
  const opened = (): (() => void) => {
    const name = `${id} (${upload}) ${Math.random()}`;
    open.add(name);
    return () => void open.delete(name);
  };

  // The pause lets an early reply, or an abort, come while the upload is under way.
  async function* chunks(): AsyncGenerator<Buffer> {
    const close = opened();
    try {
      yield first;
      await delay(5);
      if (upload === "failing stream") throw SOURCE_FAILURE;
      yield second;
    } finally {
      close();
    }
  }
  const nodeStream = (): Readable => Readable.from(chunks()).on("close", opened());

  switch (upload) {
    case "none":
      return undefined;
    case "text":
      return content.toString();
    case "bytes":
      return content;
    case "blob":
      return new Blob([content as BlobPart]);
    case "generator":
      return chunks();
    case "Node.js stream":
    case "failing stream":
      return nodeStream();
    case "factory":
      return nodeStream;
    case "multipart":
      return multipart({ id, file: nodeStream() });
    case "web stream": {
      const close = opened();
      const rest = [first, second];
      const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
        if (rest.length === 1) await delay(5);
        if (rest.length > 0) return controller.enqueue(rest.shift());
        close();
        controller.close();
      };
      return new ReadableStream({ pull, cancel: close }, { highWaterMark: 0 });
    }
    case "Observable":
      return new Observable((subscriber) => {
        subscriber.add(opened());
        subscriber.next(first);
        void delay(5).then(() => {
          subscriber.next(second);
          subscriber.complete();
        });
      });
  }
}
