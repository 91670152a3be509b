import type { ResponseReceiver, TransportExchange } from "@freshet/client-core";
import { WebStreamCarrier } from "@freshet/client-core/engine";
import { setImmediate } from "../real-timers.js";
import type { WireReply } from "./mock-reply.js";

/** Hands a reply to the client. `answer` gets the signal that fires if the client hangs up. */
export function mockExchange(
  answer: (signal: AbortSignal) => Promise<WireReply>,
  receiver: ResponseReceiver,
): TransportExchange {
  let count = 0;
  // A stream that never waits would keep the client's timeout from firing, as no socket could.
  const beforeChunk = (): unknown => ++count % 64 === 0 && new Promise(setImmediate);
  return new WebStreamCarrier(
    async (signal) => ({ ...(await answer(signal)), beforeChunk }),
    receiver,
  );
}
