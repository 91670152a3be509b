import { JSONPathEnvironment, type JSONPathQuery, type JSONValue } from "json-p3";
import { messageOf } from "../failure/show.js";
import { EXACT_COMPARISON, selectAsMembers } from "./json-path-extensions.js";
import { COMPARES, standardSpelling } from "./json-path-spelling.js";

const environment = new JSONPathEnvironment({ maxRecursionDepth: Infinity });
environment.functionRegister.set(COMPARES, EXACT_COMPARISON);

/** A path into a JSON document, such as `$.pets[0].name`. */
export class JsonPath {
  /** Whether it names one place. Any other path gives the list of its matches. */
  readonly isSingular: boolean;
  readonly #query: JSONPathQuery;

  /** @throws TypeError for a malformed path. */
  constructor(path: string) {
    this.#query = compile(path);
    this.isSingular = this.#query.singularQuery();
    selectAsMembers(this.#query);
  }

  /** The value there, which is `undefined` for none; or the list of matches. */
  read(document: unknown): unknown {
    const matches = this.#query.query(document as JSONValue).values();
    return this.isSingular ? matches[0] : matches;
  }
}

function compile(path: string): JSONPathQuery {
  if (typeof path !== "string" || path === "")
    throw new TypeError('Invalid JSON path: give a string such as "$.pets[0].name".');
  try {
    return environment.compile(standardSpelling(path));
  } catch (cause) {
    // The excerpt at its end is of the standard spelling, which the user did not write.
    const reason = messageOf(cause).replace(/ \('.*':\d+\)$/s, "");
    throw new TypeError(`Invalid JSON path ${JSON.stringify(path)}: ${reason}.`, { cause });
  }
}
