import type { ValueSource } from "./expand-expression.js";
import type { Operator } from "./template-syntax.js";
import { quoteTemplate, UriTemplateError } from "./uri-template-error.js";
import { isPresent, isRecord } from "./uri-value.js";
import type { UrlNotes } from "./url-notes.js";

type Variables = Readonly<Record<string, unknown>>;

/** Hands out one call's variables, by position or by name, over the client's defaults. */
export class VariableScope implements ValueSource {
  /** See {@link UrlNotes}. */
  emptyVariable: string | undefined;
  /** See {@link UrlNotes}. */
  base: UrlNotes["base"];
  readonly #template: string;
  readonly #defaults: Variables;
  readonly #record: Variables | undefined;
  readonly #positional: readonly unknown[];
  readonly #askedFor: string[] = [];
  /** The names that stand in braces in text which is no template. */
  #lookalikes: readonly string[] | undefined;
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
    if (this.#record) this.#askedFor.push(name);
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

  /** Takes note of text that is no template, in case its author took it for one. */
  noteText(text: string): void {
    const names = text.match(/(?<=\{)[\w.-]+(?=\})/g);
    if (names) this.#lookalikes = [...(this.#lookalikes ?? []), ...names];
  }

  /** Call once every template has been expanded. */
  refuseSurplus(): void {
    const hasSurplus = this.#used < this.#positional.length;
    const meant = this.#lookalikes?.find((name) => hasSurplus || this.#isUnused(name));
    if (meant !== undefined) {
      throw new TypeError(
        `"{${meant}}" would be sent as text, since only path() takes a template. Pass the value itself, as in queryParam("${meant}", value).`,
      );
    }
    if (!hasSurplus) return;
    throw this.error(
      `it takes ${this.#used} positional value(s) and got ${this.#positional.length}. Optional and default variables are passed in a record`,
    );
  }

  /** Call once every template has been expanded. Most URLs have nothing to note. */
  notes(): UrlNotes | undefined {
    const { emptyVariable, base } = this;
    const record = this.#record;
    const isIgnored = record && !this.#askedFor.some((name) => name in record);
    if (!isIgnored && !emptyVariable && !base) return undefined;
    const unusedVariables = isIgnored
      ? Object.keys(record).filter((name) => this.#isUnused(name) && !(name in this.#defaults))
      : [];
    return { template: this.#template, emptyVariable, unusedVariables, base };
  }

  #isUnused(name: string): boolean {
    const isGiven = this.#record !== undefined && lookUp(this.#record, name) !== undefined;
    return isGiven && !this.#askedFor.includes(name);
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
