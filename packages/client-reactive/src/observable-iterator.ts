import { PushQueue } from "@freshet/client-core/engine";
import type { Observable } from "rxjs";

/** Reads an Observable with `next()`. It cannot be slowed down, so its values wait in a queue. */
export function observableIterator<Element>(source: Observable<Element>): AsyncIterator<Element> {
  const queue = new PushQueue<Element>({ close: () => subscription.unsubscribe() });
  const subscription = source.subscribe({
    next: (element) => queue.push(element),
    error: (error) => queue.end({ error }),
    complete: () => queue.end(),
  });
  return queue;
}
