import { Flaw } from "../document/flaw.js";
import { hoverOf } from "../document/hover.js";
import { isTrue, type JsonObject, listOf, objectOf, textOf } from "../document/json.js";
import { type Field, STRING, UNKNOWN } from "../shapes/shape.js";
import type { Operation } from "./list-operations.js";
import { mediaIn } from "./media-types.js";
import type { Context, InputName } from "./method.js";
import { isScalar, type StyleNeed, styleNeed } from "./styles.js";
import { upgradeParameter } from "./swagger.js";
import { urlTemplate } from "./url-template.js";

export interface Parameters {
  readonly url: string;
  readonly fields: ReadonlyMap<InputName, readonly Field[]>;
  readonly styles: readonly StyleNeed[];
}

const PLACES = /^(?:path|query|header|cookie|body|formData)$/;
const INPUTS = [
  ["query", "params"],
  ["header", "headers"],
  ["cookie", "cookies"],
] as const;
/** OpenAPI says to ignore the first three. The client writes the others. */
const IGNORED_HEADER = /^(?:accept|content-type|authorization|content-length|host)$/i;

/** The parameters of an operation and of its path. The operation's own replace the path's. */
export function listParameters({ source, pathItem }: Operation, context: Context): JsonObject[] {
  const all = new Map<string, JsonObject>();
  for (const given of [...listOf(pathItem.parameters), ...listOf(source.parameters)]) {
    const parameter = context.references.resolve(given);
    const place = textOf(parameter.in)?.toLowerCase().replace("formdata", "formData") ?? "";
    const name = textOf(parameter.name) ?? (place === "body" ? place : undefined);
    if (name === undefined) throw new Flaw("One of its parameters has no name.");
    if (!PLACES.test(place))
      throw new Flaw(`Its parameter "${name}" is "in: ${place}", which is no part of a request.`);
    if (place === "header" && IGNORED_HEADER.test(name)) continue;
    const key = `${place} ${place === "header" ? name.toLowerCase() : name}`;
    all.set(key, upgradeParameter({ ...parameter, name, in: place }));
  }
  return [...all.values()];
}

export function readParameters(
  path: string,
  parameters: readonly JsonObject[],
  context: Context,
): Parameters {
  const { url, variables } = urlTemplate(path, parameters);
  const pathFields = [...variables].map(([name, parameter]): Field => {
    const field = fieldOf(parameter, context);
    // A template cannot write JSON, so such a variable takes the finished text.
    const isText = field.shape === UNKNOWN || (parameter.content && !isScalar(field.shape));
    return { ...field, name, isRequired: true, shape: isText ? STRING : field.shape };
  });
  const fields = new Map<InputName, Field[]>([["path", pathFields]]);
  const styles: StyleNeed[] = [];
  for (const [place, input] of INPUTS) {
    const own = parameters.filter((parameter) => parameter.in === place);
    const read = (parameter: JsonObject): Field => {
      const field = fieldOf(parameter, context);
      const { name, shape } = field;
      const isJson = mediaIn(parameter.content)[0]?.kind === "json";
      styles.push(
        isJson ? { name, style: "json", isScalar: false } : styleNeed(name, parameter, shape),
      );
      return field;
    };
    fields.set(input, own.map(read));
  }
  return { url, fields, styles };
}

function fieldOf(parameter: JsonObject, { shapes }: Context): Field {
  const schema = parameter.schema ?? mediaIn(parameter.content)[0]?.source.schema;
  return {
    name: parameter.name as string,
    shape: shapes.shapeOf(schema),
    isRequired: isTrue(parameter.required),
    hover: hoverOf({ ...objectOf(schema), title: undefined, ...parameter }),
  };
}
