import { quoteTemplate, UriTemplateError } from "./uri-template-error.js";

export type Operator = "" | "+" | "#" | "." | "/" | ";" | "?" | "&";

export interface Variable {
  readonly name: string;
  readonly explode: boolean;
  /** The `3` of `{name:3}`. */
  readonly maxLength: number | undefined;
}

export interface Expression {
  readonly operator: Operator;
  readonly variables: readonly Variable[];
}

/** Literal text, or what stands between braces. */
export type TemplatePart = string | Expression;

/** RFC 6570's variable names. */
export const STRICT_NAME = /^(?:\w|%[\dA-Fa-f]{2})(?:\.?(?:\w|%[\dA-Fa-f]{2}))*$/;
/** The same, and `-` after the first character. */
export const NAME_WITH_DASHES = /^(?:\w|%[\dA-Fa-f]{2})(?:\.?(?:[\w-]|%[\dA-Fa-f]{2}))*$/;

export function parseTemplate(template: string, namePattern: RegExp): TemplatePart[] {
  const invalid = (reason: string): UriTemplateError =>
    new UriTemplateError(`Invalid URI template ${quoteTemplate(template)}: ${reason}.`);

  const parseVariable = (text: string): Variable => {
    const [, name = "", modifier] = /^([^:*]*)(\*|:[1-9]\d{0,3})?$/.exec(text) ?? [];
    if (!namePattern.test(name)) {
      throw invalid(
        "write a variable as {name}, {name*} or {name:3}, and pass other text with braces as a value",
      );
    }
    const maxLength = modifier?.[0] === ":" ? Number(modifier.slice(1)) : undefined;
    return { name, explode: modifier === "*", maxLength };
  };

  // Splitting on a capture leaves literals at even positions and expressions at odd ones.
  return template.split(/\{([^{}]*)\}/).flatMap((text, position): TemplatePart[] => {
    if (position % 2 === 0) {
      if (/[{}]/.test(text)) throw invalid('each "{" needs its "}"');
      return text ? [text] : [];
    }
    const operator = (/^[+#./;?&]/.exec(text)?.[0] ?? "") as Operator;
    return [{ operator, variables: text.slice(operator.length).split(",").map(parseVariable) }];
  });
}
