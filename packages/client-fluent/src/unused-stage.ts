import type { RequestSpec } from "@freshet/client-core/engine";

/** A template that holds ids would otherwise warn without end. */
const MOST_WARNINGS = 10;
const warnedOf = new Set<string>();

/**
 * Warns of a stage that is awaited and then left, whose call is never sent. `await` looks for a
 * `then`, which shows it. There must be none, as an `async` function could not return a stage.
 *
 * @param unusedSpecOf Gives a stage's call, unless a step has been taken from it.
 */
export function watchAwaits<Stage extends object>(
  prototype: Stage,
  unusedSpecOf: (stage: Stage) => RequestSpec | undefined,
): void {
  // biome-ignore lint/suspicious/noThenProperty: it is always undefined
  Object.defineProperty(prototype, "then", {
    get(this: Stage): undefined {
      if (unusedSpecOf(this)) setTimeout(() => warnOf(unusedSpecOf(this)), 0);
    },
  });
}

function warnOf(spec: RequestSpec | undefined): void {
  if (!spec) return;
  // Userinfo and a query may hold secrets.
  const uri = String(spec.uri ?? "")
    .replace(/\/\/[^/]*@/, "//")
    .replace(/(?<!\{)[?#].*/s, "");
  const call = `${spec.method} ${uri}`.trim();
  if (warnedOf.has(call) || warnedOf.size >= MOST_WARNINGS) return;
  warnedOf.add(call);
  console.warn(
    `Freshet: ${call} was awaited without a last step, so nothing was sent. End it with one, such as retrieve().toBodilessEntity().`,
  );
}
