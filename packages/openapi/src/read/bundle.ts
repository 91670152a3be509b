import { unescape as percentDecoded } from "node:querystring";
import { fileURLToPath } from "node:url";
import type { Document } from "@redocly/openapi-core";
import { Flaw } from "../document/flaw.js";
import { isObject, type JsonObject } from "../document/json.js";
import { GenerationError } from "../generation-error.js";
import { decode } from "./decode.js";
import { isUrl, load, reasonOf, withoutSecrets } from "./load.js";
import { parse } from "./parse.js";

/** A document with all its files joined. */
export interface Bundle {
  readonly root: JsonObject;
  /** Why a file was not read, by its spelling in the `$ref`. It matters only if the `$ref` is needed. */
  readonly unreadFiles: ReadonlyMap<string, Error>;
}

/** Moves what the document takes from other files into it. Schemas keep their names. */
export async function bundleFiles(
  root: JsonObject,
  location: string,
  allowRemoteRefs: boolean,
): Promise<Bundle> {
  const unreadFiles = new Map<string, Error>();
  if (!refersToFiles(root)) return { root, unreadFiles };

  // Loading the bundler takes longer than generating most clients.
  const { BaseResolver, ResolveError, Source, bundle, createConfig } = await import(
    "@redocly/openapi-core"
  );
  const doc: Document = { source: new Source(location, ""), parsed: root };
  const documents = new Map([[location, Promise.resolve(doc)]]);
  const read = async (file: string): Promise<Document> => ({
    source: new Source(file, ""),
    parsed: await readReferenced(file, location, allowRemoteRefs),
  });
  const resolver = new BaseResolver();
  resolver.resolveDocument = async <Parsed>(base: string | null, ref: string) => {
    // A `$ref` is a URI, so a local file's name in it may be percent-encoded.
    const isPath = !isUrl(base ?? "") && !/^(?:https?|file):/i.test(ref);
    const file = resolver.resolveExternalRef(base, isPath ? percentDecoded(ref) : ref);
    const document = documents.get(file) ?? read(file);
    documents.set(file, document);
    return (document as Promise<Document<Parsed>>).catch((error: Error) => {
      unreadFiles.set(ref.replace(/#.*/s, ""), error);
      throw new ResolveError(error);
    });
  };
  const config = await createConfig({});
  const result = await bundle({ doc, config, externalRefResolver: resolver }).catch(
    (cause: Error) => {
      const reason = /circular pointer/i.test(cause.message)
        ? "its references form a loop."
        : `its files cannot be joined: ${cause.message}`;
      const message = `${withoutSecrets(location)}: ${reason}`;
      throw new GenerationError(message, { cause });
    },
  );
  return { root: result.bundle.parsed as JsonObject, unreadFiles };
}

async function readReferenced(file: string, root: string, allowRemote: boolean): Promise<unknown> {
  const label = withoutSecrets(file);
  if (isUrl(root) && !isUrl(file))
    throw new Flaw(`A document from a server cannot refer to the local file ${label}.`);
  if (isRemote(file, root) && !allowRemote)
    throw new Flaw(`The $ref to ${label} is remote. Pass --allow-remote-refs to follow it.`);
  const path = file.startsWith("file:") ? fileURLToPath(file) : file;
  const { bytes } = await load(path, allowRemote).catch((error) => {
    throw new Flaw(`The $ref to ${label} cannot be read: ${reasonOf(error)}.`);
  });
  return parse(decode(bytes, label), label);
}

function isRemote(file: string, root: string): boolean {
  // On Windows, `\\host\share` and `file://host/share` are on another machine too.
  if (!isUrl(file)) return /^(?:\\\\|file:\/\/[^/])/.test(file) && !root.startsWith("\\\\");
  return !isUrl(root) || new URL(file).origin !== new URL(root).origin;
}

function refersToFiles(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (isObject(value) && typeof value.$ref === "string" && !value.$ref.startsWith("#")) return true;
  return Object.values(value).some(refersToFiles);
}
