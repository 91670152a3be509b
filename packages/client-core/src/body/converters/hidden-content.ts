import { hidesState, kindOf } from "@freshet/http-core/support";
import { contentKindOf } from "../content-kind.js";

/** Cycles are looked for only below this depth, so that ordinary values cost nothing extra. */
const DEPTH_OF_A_CYCLE = 32;

const READ_IT = "Send a readable stream, or plain data";

/** What to call a value that would lose its content, and what to do instead. */
interface Loss {
  readonly name: string;
  readonly remedy: string;
}

interface Search {
  /** Whether the converter has a way of its own to write this value. */
  readonly isHandled: (value: object) => boolean;
  /** Whether to look at what `toJSON` gives, which takes a second call of it. */
  readonly opensToJson: boolean;
  seen?: Set<object>;
}

/** Throws for a value, at any depth, that keeps its content where a walk of its fields does not look. */
export function refuseHiddenContent(
  value: unknown,
  search: Search,
  key: string | number = "",
  depth = 0,
): void {
  if (typeof value !== "object" || value === null) return;
  if (search.seen || depth > DEPTH_OF_A_CYCLE) {
    search.seen ??= new Set();
    if (search.seen.has(value)) return;
    search.seen.add(value);
  }
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      refuseHiddenContent(value[index], search, index, depth + 1);
    return;
  }
  const fields = value as Record<string, unknown>;
  if (typeof fields.toJSON === "function") {
    const json: unknown = search.opensToJson ? fields.toJSON(String(key)) : undefined;
    if (json !== value) refuseHiddenContent(json, search, key, depth + 1);
    return;
  }
  const loss = lossOf(value);
  if (loss && search.isHandled(value)) return;
  if (loss) throw refusal(loss, key);
  for (const name of Object.keys(fields))
    refuseHiddenContent(fields[name], search, name, depth + 1);
}

/**
 * For a converter that writes an object by its own fields.
 *
 * @throws TypeError if those are not its content, as for a `Map` or a class with private fields.
 */
export function refuseHiddenFields(record: object): void {
  const loss = lossOf(record);
  if (loss) throw refusal(loss, "");
}

function refusal({ name, remedy }: Loss, key: string | number): TypeError {
  const place = key === "" ? "" : ` at "${key}"`;
  return new TypeError(
    `the ${name}${place} would be sent as {}, or without its content. ${remedy}`,
  );
}

function lossOf(value: object): Loss | undefined {
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === null;
  if (isPlain && !(Symbol.asyncIterator in value)) return undefined;
  const kind = contentKindOf(value);
  const tag = kindOf(value);
  const name = (/^(?:Object|EventTarget)$/.test(tag) && value.constructor?.name) || tag;
  // A class of data may have a method that happens to be called `subscribe`.
  const isStream = kind === "stream" || (kind === "observable" && "pipe" in value);
  if (isStream || kind === "blob")
    return { name: isStream ? "stream" : name, remedy: "Send it with multipart()" };
  if (kind === "promise" || kind === "mono") return { name, remedy: "Await it first" };
  if (isResource(value)) {
    const remedy = "createReadStream" in value ? "Send its createReadStream()" : READ_IT;
    return { name, remedy };
  }
  const isHidden =
    /^(?:form|encodedForm|params|headers)$/.test(kind) ||
    /^(?:Map|Set|Request|Response)$/.test(tag) ||
    (tag === "Error" && !Object.keys(value).includes("message")) ||
    hidesState(value);
  return isHidden ? { name, remedy: "Turn it into plain objects and arrays first" } : undefined;
}

/** A file handle, a process or the like. A class of data may emit events too, but needs no closing. */
function isResource(value: object): boolean {
  const has = (method: string): boolean => typeof Reflect.get(value, method) === "function";
  if (!has("on") || !has("emit")) return has("ref") && has("unref");
  return (
    ["close", "destroy", "kill", "terminate"].some(has) ||
    Object.keys(value).every((key) => /^(?:_events|_eventsCount|_maxListeners|domain)$/.test(key))
  );
}
