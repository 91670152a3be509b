import type { ValueSource } from "./expand-expression.js";
import type { Operator } from "./template-syntax.js";
import { quoteTemplate, UriTemplateError } from "./uri-template-error.js";
import { isPresent, isRecord } from "./uri-value.js";

type Variables = Readonly<Record<string, unknown>>;

/** Hands out one call's variables, by position or by name, over the client's defaults. */
export class VariableScope implements ValueSource {
  readonly #template: string;
  readonly #defaults: Variables;
  readonly #record: Variables | undefined;
  readonly #positional: readonly unknown[];
  #used = 0;

  constructor(template: string, values: readonly unknown[], defaults: Variables) {
    const [first] = values;
    this.#template = template;
    this.#defaults = defaults;
    this.#record = values.length === 1 && isRecord(first) ? first : undefined;
    this.#positional = this.#record ? [] : values;
  }

  valueFor(name: string, operator: Operator): unknown {
    const isRequired = operator === "" || operator === "+";
    let value = this.#record && lookUp(this.#record, name);
    if (value === undefined) value = lookUp(this.#defaults, name);
    if (!isRequired) return value;
    if (value === undefined && this.#used < this.#positional.length) {
      value = this.#positional[this.#used++];
    }
    if (isPresent(value)) return value;
    throw this.error(
      `the variable "${name}" is ${value === null ? "null" : "missing or undefined"}. Pass a value for it, by position or in a record`,
    );
  }

  /** Call once every template has been expanded. */
  refuseSurplus(): void {
    if (this.#used === this.#positional.length) return;
    throw this.error(
      `it takes ${this.#used} positional value(s) and got ${this.#positional.length}. Optional and default variables are passed in a record`,
    );
  }

  error(reason: string): UriTemplateError {
    return new UriTemplateError(`Cannot expand ${quoteTemplate(this.#template)}: ${reason}.`);
  }
}

/** Sees a class's getters, but not `constructor` and the other members of every object. */
function lookUp(variables: Variables, name: string): unknown {
  const value = variables[name];
  return value !== undefined && name in Object.prototype && !Object.hasOwn(variables, name)
    ? undefined
    : value;
}
