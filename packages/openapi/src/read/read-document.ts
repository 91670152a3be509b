import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type JsonObject, objectOf, textOf } from "../document/json.js";
import { GenerationError } from "../generation-error.js";
import { type Bundle, bundleFiles } from "./bundle.js";
import { decode, lineAt } from "./decode.js";
import { isUrl, load, reasonOf, withoutSecrets } from "./load.js";
import { parse } from "./parse.js";

export interface OpenApiDocument extends Bundle {
  /** Its name in messages. */
  readonly label: string;
  /** What ends its event streams. OpenAPI has no field for that, so documents say it in prose. */
  readonly sentinel: string | undefined;
}

const SENTINEL = "[DONE]";
/** Most documents have no such text, which saves a walk through them. */
const MAYBE_FILE_REF = /\$ref(?!["']?\s*:\s*["']#)/;

export async function readDocument(
  source: string | URL,
  cwd: string,
  allowRemoteRefs: boolean,
): Promise<OpenApiDocument> {
  const given = String(source).startsWith("file:") ? fileURLToPath(source) : String(source);
  const label = withoutSecrets(given);
  const { bytes, location } = await load(isUrl(given) ? given : resolve(cwd, given), true).catch(
    (cause) => {
      throw new GenerationError(`Cannot read ${label}: ${reasonOf(cause)}.`, { cause });
    },
  );
  const text = decode(bytes, label);
  const root = withVersion(objectOf(parse(text, label)), text, label);
  return {
    ...(MAYBE_FILE_REF.test(text)
      ? await bundleFiles(root, location, allowRemoteRefs)
      : { root, unreadFiles: new Map() }),
    label,
    sentinel: text.includes(SENTINEL) ? SENTINEL : undefined,
  };
}

/** Spells the version out, as YAML reads an unquoted `3.0` as the number 3. */
function withVersion(root: JsonObject, text: string, label: string): JsonObject {
  const { openapi, swagger, ...rest } = root;
  const version = textOf(openapi ?? swagger);
  if (version === undefined) {
    throw new GenerationError(
      `${label}:1: this is no OpenAPI document. It has no "openapi" or "swagger" field.`,
    );
  }
  const [major, minor = "0"] = version.split(".");
  if (major === "2") return { swagger: "2.0", ...rest };
  if (major === "3" && /^[012]$/.test(minor)) return { openapi: `3.${minor}.0`, ...rest };
  const line = lineAt(text, Math.max(0, text.search(/(?:openapi|swagger)["']?\s*:/)));
  throw new GenerationError(
    `${label}:${line}: version ${version} is not supported. Give OpenAPI 3.0 or 3.1, or Swagger 2.0.`,
  );
}
