import type { Observable } from "rxjs";

/** Reads an Observable with `next()`. It cannot be slowed down, so its values wait in a queue. */
export function observableIterator<Element>(source: Observable<Element>): AsyncIterator<Element> {
  let incoming: Element[] = [];
  let outgoing: Element[] = [];
  let outcome: "complete" | { error: unknown } | undefined;
  let wake: (() => void) | undefined;
  const settle = (result: typeof outcome): void => {
    outcome ??= result;
    wake?.();
  };
  const subscription = source.subscribe({
    next(element) {
      incoming.push(element);
      wake?.();
    },
    error: (error) => settle({ error }),
    complete: () => settle("complete"),
  });

  return {
    async next() {
      while (outgoing.length + incoming.length === 0 && !outcome) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      // Two stacks make a queue whose every step takes constant time.
      if (outgoing.length === 0) [outgoing, incoming] = [incoming.reverse(), []];
      if (outgoing.length > 0) return { done: false, value: outgoing.pop() as Element };
      if (typeof outcome === "object") throw outcome.error;
      return { done: true, value: undefined };
    },
    async return() {
      subscription.unsubscribe();
      settle("complete");
      return { done: true, value: undefined };
    },
  };
}
