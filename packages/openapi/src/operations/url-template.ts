import { Flaw } from "../document/flaw.js";
import { isTrue, type JsonObject } from "../document/json.js";

export interface UrlTemplate {
  readonly url: string;
  /** The parameter of each variable, by the variable's name. */
  readonly variables: ReadonlyMap<string, JsonObject>;
}

/** How Express writes a variable. The run time refuses it as text. */
const COLON_VARIABLE = /(?<=\/):([a-z_]\w*)(?=[/?]|$)/gi;
const OPERATORS: ReadonlyMap<unknown, string> = new Map([
  ["label", "."],
  ["matrix", ";"],
]);

/** Turns an OpenAPI path into an RFC 6570 template. The path decides which variables there are. */
export function urlTemplate(path: string, parameters: readonly JsonObject[]): UrlTemplate {
  const declared = (place: string, name: string | undefined): JsonObject | undefined =>
    parameters.find((parameter) => parameter.in === place && parameter.name === name);
  const variables = new Map<string, JsonObject>();
  const expression = (written: string): string => {
    // `{proxy+}`, `{*rest}` and `{id:[0-9]+}` are how routers write variables.
    const bare = written.replace(/^[+*]+|[+*?]$|:.*/gs, "");
    const parameter = declared("path", written) ?? declared("path", bare) ?? { name: bare };
    const name = bare.replace(/[^\w.-]+|^[.-]|\.(?![\w])/g, "_");
    if (name === "" || (variables.get(name) ?? parameter).name !== parameter.name)
      throw new Flaw(`Its path has the variable {${written}}, which has no name of its own.`);
    variables.set(name, parameter);
    const spansSegments =
      /^[+*]|^[^:]*[+*]$/.test(written) ||
      [parameter["x-multi-segment"], parameter["x-ms-skip-url-encoding"]].some(isTrue);
    const operator = OPERATORS.get(parameter.style) ?? (spansSegments ? "+" : "");
    return `{${operator}${name}${isTrue(parameter.explode) ? "*" : ""}}`;
  };

  // A fragment only keeps two paths apart, and the query's parameters are written by `params`.
  const [route = "", ...rest] = path
    .replace(/#.*|\{[?&][^{}]*\}/gs, "")
    .replace(COLON_VARIABLE, "{$1}")
    .split(/\?(?!\})/);
  const fixedQuery = rest
    .join("?")
    .split("&")
    .filter((pair) => pair !== "" && !declared("query", pair.split("=")[0]))
    .join("&");
  const url = `${route.replace(/^\/*/, "/")}${fixedQuery && "?"}${fixedQuery}`
    .split(/\{([^{}]*)\}/)
    .map((piece, index) => (index % 2 === 1 ? expression(piece) : literalText(piece)))
    .join("");
  if (url.match(COLON_VARIABLE)) throw new Flaw("A segment of its path starts with a colon.");
  return { url, variables };
}

/** The client encodes a template's text, so what the document has encoded already is undone. */
function literalText(text: string): string {
  if (/[{}]/.test(text)) throw new Flaw("Its path has a brace that is not matched.");
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    const decoded = Buffer.from(escapes.replaceAll("%", ""), "hex").toString();
    if (!/[/?#&={}\uFFFD]/.test(decoded)) return decoded;
    throw new Flaw(`Its path has ${escapes}, which a URI template cannot hold.`);
  });
}
