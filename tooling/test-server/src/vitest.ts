import { onTestFinished } from "vitest";
import type { ServerOptions } from "./listen.js";
import { type Script, startServerWith, type TestServer } from "./test-server.js";

/** Starts a server that closes when the running test ends. */
export function serve(...scripts: [Script, ...Script[]]): Promise<TestServer> {
  return serveWith({}, ...scripts);
}

/** Like {@link serve}, on any protocol. */
export async function serveWith(
  options: ServerOptions,
  ...scripts: [Script, ...Script[]]
): Promise<TestServer> {
  const server = await startServerWith(options, ...scripts);
  onTestFinished(() => server.close());
  return server;
}

/** What a promise rejects with. It fails the test if the promise resolves. */
export async function rejection<Failure = Error & Record<string, unknown>>(
  work: PromiseLike<unknown>,
): Promise<Failure> {
  try {
    await work;
  } catch (error) {
    return error as Failure;
  }
  throw new Error("Expected a rejection, but the promise resolved.");
}

/** Everything that an async iterable yields. */
export async function collect<Element>(
  elements: AsyncIterable<Element>,
  into: Element[] = [],
): Promise<Element[]> {
  for await (const element of elements) into.push(element);
  return into;
}
