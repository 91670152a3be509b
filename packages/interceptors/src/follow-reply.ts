import {
  type BodyObserver,
  type BodyOutcome,
  type ClientRequest,
  type ClientResponse,
  ResourceAccessError,
  type ResponseHead,
} from "@freshet/client-core";

const COMPLETE: BodyOutcome = { type: "complete" };

/** Hears of one pass through `next`, however many replies that took. What it throws at the end is dropped. */
export interface ReplyFollower extends Omit<BodyObserver<ResponseHead>, "onEnd"> {
  /** `next` gave this reply. Its body may still be on its way. */
  onReply?(head: ResponseHead): void;
  /** Comes last, exactly once. There is no `head` if no reply began. */
  onEnd(outcome: BodyOutcome, head: ResponseHead | undefined): void;
}

/**
 * Calls `next` and follows the reply to its last byte. An observer alone would miss a failure to
 * connect and a reply made by an inner interceptor; `next` alone would miss the end of a stream.
 */
export function followReply(
  request: ClientRequest,
  next: (request: ClientRequest) => Promise<ClientResponse>,
  follower: ReplyFollower,
): Promise<ClientResponse> {
  let head: ResponseHead | undefined;
  let openBodies = 0;
  let lastOutcome: BodyOutcome = COMPLETE;
  let bodyError: unknown;
  let onLastBodyEnd: ((outcome: BodyOutcome) => void) | undefined;
  const download: BodyObserver<ResponseHead> = {
    onStart(started) {
      openBodies++;
      head = started;
      follower.onStart?.(started);
    },
    onChunk: (chunk) => follower.onChunk?.(chunk),
    onEnd(outcome) {
      lastOutcome = outcome;
      if (outcome.type === "failed") bodyError = outcome.error;
      if (--openBodies === 0) onLastBodyEnd?.(outcome);
    },
  };

  const onFailure = (error: unknown): void => {
    // Under an inner retry, a request that got no reply may follow one that did.
    const hadNoReply = error instanceof ResourceAccessError && error !== bodyError;
    quietly(() => follower.onEnd({ type: "failed", error }, hadNoReply ? undefined : head));
  };
  const onReply = (response: ClientResponse): void => {
    quietly(() => follower.onReply?.(response));
    if (openBodies === 0) {
      // An inner interceptor may have answered in place of a reply that failed.
      const outcome = head?.status === response.status ? lastOutcome : COMPLETE;
      quietly(() => follower.onEnd(outcome, response));
    } else {
      onLastBodyEnd = (outcome) => {
        onLastBodyEnd = undefined;
        follower.onEnd(outcome, response);
      };
    }
  };

  let reply: Promise<ClientResponse>;
  try {
    reply = Promise.resolve(next(request.withObserver({ download })));
  } catch (error) {
    reply = Promise.reject(error);
  }
  // It listens first and from the side: the engine need not guard a promise that is its own.
  reply.then(onReply, onFailure);
  return reply;
}

function quietly(report: () => void): void {
  try {
    report();
  } catch {
    // A fault in a log or a span is not the call's.
  }
}

/** Whether the caller lost interest, which is nobody's fault. A deadline that passes is not that. */
export function isCancellation(error: unknown, { signal }: ClientRequest): boolean {
  return (
    signal?.aborted === true && error === signal.reason && Object(error).name !== "TimeoutError"
  );
}
