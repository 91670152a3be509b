import { freePorts, type Program, startProgram } from "./program.js";

export interface Httpbin extends Program {
  readonly url: string;
}

export async function startHttpbin(): Promise<Httpbin> {
  const { port } = await freePorts("port");
  const { stop } = await startProgram({
    command: "gunicorn",
    packages: "gunicorn python3-httpbin",
    port,
    // With threads, a slow reply that a test walked away from does not hold up the next test.
    prepare: () => [
      `--bind=127.0.0.1:${port}`,
      "--threads=8",
      "--graceful-timeout=1",
      "httpbin:app",
    ],
  });
  return { url: `http://127.0.0.1:${port}`, stop };
}
