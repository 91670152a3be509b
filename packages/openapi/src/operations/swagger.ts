// Restates the parts of a Swagger 2.0 operation as OpenAPI 3 has them, so that one reader serves both.

import { isTrue, type JsonObject, objectOf, textsOf } from "../document/json.js";

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";
const STYLES: ReadonlyMap<unknown, JsonObject> = new Map([
  ["csv", { explode: false }],
  ["multi", { explode: true }],
  ["ssv", { style: "spaceDelimited", explode: false }],
  ["pipes", { style: "pipeDelimited", explode: false }],
  ["tsv", { style: "tabDelimited", explode: false }],
]);

/** A parameter that has its type on itself gets a `schema`, and a style for its list. */
export function upgradeParameter(parameter: JsonObject): JsonObject {
  if (parameter.schema !== undefined || parameter.content !== undefined) return parameter;
  const { required: _, ...schema } = parameter;
  const style = schema.type === "array" ? STYLES.get(schema.collectionFormat ?? "csv") : {};
  return { ...style, ...parameter, schema };
}

/** The request body that `body` or `formData` parameters describe. */
export function bodyFromParameters(
  parameters: readonly JsonObject[],
  consumes: unknown,
): JsonObject | undefined {
  const types = textsOf(consumes);
  const body = parameters.find((parameter) => parameter.in === "body");
  if (body) return { ...body, content: contentOf(types, { schema: body.schema }) };

  const fields = parameters.filter((parameter) => parameter.in === "formData");
  if (fields.length === 0) return undefined;
  const required = fields.filter((field) => isTrue(field.required)).map(({ name }) => name);
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));
  const encoding = Object.fromEntries(
    fields.map(({ name, style, explode }) => [name, { style, explode }]),
  );
  const offers = (type: string): boolean => types.some((each) => each.startsWith(type));
  const hasFile = fields.some(({ type, items }) => [type, objectOf(items).type].includes("file"));
  const type = hasFile || (offers(MULTIPART) && !offers(FORM)) ? MULTIPART : FORM;
  return {
    required: required.length > 0,
    content: { [type]: { schema: { type: "object", properties, required }, encoding } },
  };
}

/** A response's `content`, in either version. */
export function responseContent(response: JsonObject, produces: unknown): unknown {
  const { content, schema } = response;
  return content ?? (schema ? contentOf(textsOf(produces), { schema }) : undefined);
}

function contentOf(types: readonly string[], media: JsonObject): JsonObject {
  const offered = types.length > 0 ? types : ["application/json"];
  return Object.fromEntries(offered.map((type) => [type, media]));
}
