import { onAbort } from "@freshet/client-core/engine";
import { lastValueFrom, Observable, takeUntil } from "rxjs";

/** Awaits an Observable as part of a call, and unsubscribes if that call is aborted. */
export function lastValueUnlessAborted(
  source: Observable<unknown>,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  const aborted = new Observable<never>((subscriber) => {
    signal?.throwIfAborted();
    return signal && onAbort(signal, () => subscriber.error(signal.reason));
  });
  return lastValueFrom(source.pipe(takeUntil(aborted)), { defaultValue: undefined });
}
