import type {
  ResponseReceiver,
  TransportExchange,
  TransportRequest,
  TransportUpload,
} from "@freshet/client-core";
import { sleep } from "@freshet/client-core/engine";
import { mockExchange } from "./mock-exchange.js";
import {
  checkReply,
  connectionError,
  type MockReply,
  toWire,
  type WireReply,
} from "./mock-reply.js";
import { mockRequestOf } from "./mock-request.js";
import type { Match, RequestLedger } from "./request-ledger.js";

/**
 * Answers one request from the ledger. Where it can, it refuses by throwing, so that the caller gets
 * the `ExpectationError` itself, and not an I/O error that a retry would send again.
 */
export function serve(
  ledger: RequestLedger,
  request: TransportRequest,
  receiver: ResponseReceiver,
): TransportExchange {
  const { body = "", method } = request;
  const isUpload = typeof body === "object" && "open" in body;
  const head = mockRequestOf(request);
  if (isUpload && ledger.expectations.some((expectation) => expectation.isAddressedBy(head))) {
    return mockExchange(async (signal) => {
      const bytes = await ledger.awaitUpload(head, read(body), signal);
      const match = ledger.receive(mockRequestOf(request, bytes));
      return answer(ledger, match, method, signal);
    }, receiver);
  }
  const match = ledger.receive(
    mockRequestOf(request, Buffer.from(isUpload ? "" : (body as string))),
  );
  return mockExchange((signal) => answer(ledger, match, method, signal), receiver);
}

async function read(upload: TransportUpload): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  // A source may fill the same buffer again.
  for await (const chunk of upload.open()) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

async function answer(
  ledger: RequestLedger,
  { expectation, respond }: Match,
  method: string,
  signal: AbortSignal,
): Promise<WireReply> {
  let reply: MockReply;
  try {
    reply = await respond();
    checkReply(reply);
  } catch (error) {
    throw ledger.replyFailed(expectation, error);
  }
  if (reply.delay) await sleep(reply.delay, signal);
  if (reply.error !== undefined) throw connectionError(reply.error);
  return toWire(reply, method);
}
