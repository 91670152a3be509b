import { readFile, stat } from "node:fs/promises";

/** A file's bytes, and where they came from after any redirects. */
export interface Loaded {
  readonly bytes: Uint8Array;
  readonly location: string;
}

const TIME_LIMIT = 60_000;
const SIZE_LIMIT = 256 * 2 ** 20;

export function isUrl(location: string): boolean {
  return /^https?:\/\//i.test(location);
}

/** A URL's credentials and query may be secret, so messages leave them out. */
export function withoutSecrets(location: string): string {
  return isUrl(location) ? location.replace(/(?<=^\w+:\/\/)[^/]*@|[?#].*/gs, "") : location;
}

/** Reads a path or an http(s) URL. */
export async function load(location: string, followsRedirects: boolean): Promise<Loaded> {
  if (isUrl(location)) return download(location, followsRedirects);
  if ((await stat(location)).isDirectory()) throw new Error("it is a folder");
  return { bytes: await readFile(location), location };
}

/** Why {@link load} failed, in a few words. */
export function reasonOf(error: unknown): string {
  const { code, message, cause } = error as NodeJS.ErrnoException;
  if (code === "ENOENT") return "there is no such file";
  return (cause instanceof Error && cause.message) || message;
}

async function download(location: string, followsRedirects: boolean): Promise<Loaded> {
  const url = new URL(location);
  const headers = new Headers({ accept: "application/json, application/yaml, */*" });
  if (url.username || url.password) {
    const credentials = decodeURIComponent(`${url.username}:${url.password}`);
    headers.set("authorization", `Basic ${Buffer.from(credentials).toString("base64")}`);
    url.username = url.password = "";
  }
  const response = await fetch(url, {
    headers,
    redirect: followsRedirects ? "follow" : "error",
    signal: AbortSignal.timeout(TIME_LIMIT),
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`the server answered ${response.status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > SIZE_LIMIT) throw new Error(`it is larger than ${SIZE_LIMIT / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return { bytes: Buffer.concat(chunks), location: response.redirected ? response.url : location };
}
