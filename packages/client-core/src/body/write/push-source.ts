import { onAbort } from "../../async/abort.js";
import { type Subscribable, Subscription } from "../../async/observable.js";
import { PushQueue } from "../../async/push-queue.js";
import { tooLarge } from "../../errors/messages.js";
import { ChunkList } from "../../text/bytes.js";
import type { BodyContext } from "../body-context.js";
import type { ItemEncoder } from "./item-encoder.js";

/** An Observable cannot be slowed down, so what the socket has not taken yet waits, up to a limit. */
export async function* pushedChunks(
  source: Subscribable,
  encoder: ItemEncoder,
  { maxInMemorySize, subject }: BodyContext,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  // The queue holds only a notice that bytes wait, so that memory follows the bytes and not the items.
  const waiting = new ChunkList();
  const notices = new PushQueue<void>({ close: () => subscription.unsubscribe() });
  const fail = (error: unknown): void => {
    waiting.clear();
    subscription.unsubscribe();
    notices.end({ error });
  };
  const next = (item: unknown): void => {
    try {
      if (waiting.size === 0) notices.push();
      waiting.add(encoder.encode(item));
      if (waiting.size > maxInMemorySize)
        throw tooLarge(subject, "what the Observable has waiting to be sent", maxInMemorySize);
    } catch (error) {
      fail(error);
    }
  };
  const subscription = new Subscription({ next, error: fail, complete: () => notices.end() });
  if (signal) subscription.add(onAbort(signal, () => fail(signal.reason)));
  subscription.open(source);
  for await (const _ of notices) if (waiting.size > 0) yield waiting.take();
  yield encoder.end();
}
