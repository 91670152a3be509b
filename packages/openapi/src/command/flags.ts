import { parseArgs } from "node:util";
import type { GenerateOptions } from "../generation.js";
import { GenerationError } from "../generation-error.js";

export const USAGE = `Usage: freshet-openapi <document> --out <folder> [options]

Writes a typed client for an OpenAPI 3.0, OpenAPI 3.1 or Swagger 2.0 document.
The document is a path or an http(s) URL, in JSON or YAML.

  --out <folder>       Where to write
  --zod                Write Zod schemas, so that calls and replies are validated
  --tag <tag>          Only the operations with this tag. May be repeated
  --operation <name>   Only this operationId or method name. May be repeated
  --check              Write nothing, and exit 1 if the folder is out of date
  --allow-remote-refs  Follow a $ref to another server
  --help, --version
`;

const OPTIONS = {
  out: { type: "string" },
  zod: { type: "boolean" },
  tag: { type: "string", multiple: true },
  operation: { type: "string", multiple: true },
  check: { type: "boolean" },
  "allow-remote-refs": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

export function readFlags(args: readonly string[]): GenerateOptions | "help" | "version" {
  try {
    const { values, positionals } = parseArgs({
      args: [...args],
      options: OPTIONS,
      allowPositionals: true,
    });
    if (values.help) return "help";
    if (values.version) return "version";
    const [document, extra] = positionals;
    if (!document || extra !== undefined) throw new Error("Name one document.");
    if (!values.out) throw new Error("Name the folder to write to with --out.");
    return {
      document,
      out: values.out,
      zod: values.zod,
      tags: values.tag,
      operations: values.operation,
      check: values.check,
      allowRemoteRefs: values["allow-remote-refs"],
    };
  } catch (cause) {
    throw new GenerationError(`${(cause as Error).message}\nSee freshet-openapi --help.`, {
      cause,
    });
  }
}
