import type { Hover } from "../document/hover.js";
import type { Method, Payload, Returns } from "../operations/method.js";
import type { Scope } from "./scope.js";
import { block, comment, compact, indented, quoted, valueKey } from "./text.js";
import { typeText } from "./type-text.js";
import type { Variants } from "./variants.js";
import { zodText } from "./zod-text.js";

/** The methods of one tag. */
export interface Tag {
  /** The name of its interface. */
  readonly name: string;
  readonly hover: Hover;
  readonly methods: readonly Method[];
}

export const RUNTIME = "@freshet/client-interface";

/** `tsc --declaration` refuses to spell out an inferred type that is much larger (TS7056). */
const MOST_INFERRED_METHODS = 400;

/** Prints the module that declares one tag's interface. */
export class TagFile {
  readonly #variants: Variants;
  readonly #zod: boolean;
  readonly #imports = new Set(["httpInterface"]);
  #usesTypes = false;
  #usesZod = false;

  constructor(variants: Variants, zod: boolean) {
    this.#variants = variants;
    this.#zod = zod;
  }

  print({ name, hover, methods }: Tag): string {
    const members = methods.map(
      (method) => `${comment(method.hover)}${valueKey(method.name)}: ${this.#exchange(method)}`,
    );
    const declarations =
      members.length <= MOST_INFERRED_METHODS
        ? `${comment(hover)}export const ${name} = httpInterface({}, ${block("{}", members)});`
        : this.#inParts(name, hover, members);
    const imports = [
      `import ${compact("{}", [...this.#imports].sort())} from ${quoted(RUNTIME)};`,
      ...(this.#usesZod ? ['import { z } from "zod";'] : []),
      ...(this.#usesTypes
        ? [`import ${this.#zod ? "" : "type "}* as types from "./types.js";`]
        : []),
    ];
    return `${imports.join("\n")}\n\n${declarations}`;
  }

  #inParts(name: string, hover: Hover, members: readonly string[]): string {
    const parts = new Map<string, string>();
    for (let start = 0; start < members.length; start += MOST_INFERRED_METHODS) {
      const part = members.slice(start, start + MOST_INFERRED_METHODS);
      parts.set(`part${parts.size + 1}`, block("{}", part));
    }
    this.#imports.add("type HttpInterface");
    const constants = [...parts].map(([part, source]) => `const ${part} = ${source};`);
    return [...constants, joinedInterface(name, hover, [...parts.keys()])].join("\n\n");
  }

  #exchange(method: Method): string {
    const { httpMethod, accept, contentType, returns } = method;
    const hasShorthand = /^(?:GET|POST|PUT|PATCH|DELETE)$/.test(httpMethod);
    const [onlyType, secondType] = accept.map(quoted);
    const options: (readonly [string, string | undefined])[] = [
      ["method", hasShorthand ? undefined : quoted(httpMethod)],
      ["url", quoted(method.url)],
      ["accept", secondType ? compact("[]", accept.map(quoted)) : onlyType],
      ["contentType", contentType && quoted(contentType)],
      ...[...method.inputs].map(([input, payload]) => [input, this.#payload(payload)] as const),
      ["styles", recordText(method.styles)],
      ["partTypes", recordText(method.partTypes)],
      ["returns", returns && this.#returns(returns)],
    ];
    const members = options.flatMap(([option, text]) => (text ? `${option}: ${text}` : []));
    const maker = this.#imported(`${hasShorthand ? httpMethod.toLowerCase() : "http"}Exchange`);
    return `${maker}(${compact("{}", members)})`;
  }

  #returns(returns: Returns): string {
    if (returns.kind === "headers") return this.#imported("headersOnly");
    const type = this.#payload(returns.payload);
    if (returns.kind === "body") return type;
    const options = returns.until ? `, { until: ${quoted(returns.until)} }` : "";
    return `${this.#imported(returns.kind)}(${type}${options})`;
  }

  #payload(payload: Payload): string {
    if (typeof payload === "string") return payload;
    const { shape, view } = payload;
    const scope: Scope = {
      view,
      nameOf: (type) => {
        this.#usesTypes = true;
        return `types.${this.#variants.use(type, view).name}`;
      },
      global: (name) => name,
    };
    if (!this.#zod) return `${this.#imported("json")}<${typeText(shape, scope)}>()`;
    const schema = zodText(shape, scope);
    this.#usesZod ||= /(?:^|\()z\./.test(schema);
    return schema;
  }

  #imported(name: string): string {
    this.#imports.add(name);
    return name;
  }
}

/** An interface with the methods of several records. Its type names theirs, and so stays small. */
export function joinedInterface(name: string, hover: Hover, records: readonly string[]): string {
  const types = records.map((record) => `typeof ${record}`).join(" &\n  ") || "object";
  const spread = block(
    "{}",
    records.map((record) => `...${record}`),
  );
  const type = `HttpInterface<\n  object,\n${indented(types)}\n>`;
  return `${comment(hover)}export const ${name}: ${type} = httpInterface({}, ${spread});`;
}

function recordText(record: ReadonlyMap<string, string>): string | undefined {
  const members = [...record].map(([name, value]) => `${valueKey(name)}: ${quoted(value)}`);
  return members.length > 0 ? compact("{}", members) : undefined;
}
