import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { freePorts, type Program, startProgram } from "./program.js";

export interface Tinyproxy extends Program {
  /** `127.0.0.1:port` */
  readonly host: string;
  /** The method and target of each request so far. */
  requests(): string[];
}

/** A proxy that reaches only 127.0.0.1, for which every name under `.test` stands too. */
export async function startTinyproxy(...settings: string[]): Promise<Tinyproxy> {
  const { port } = await freePorts("port");
  const relay = await startRelay();
  let log = "";
  const program = await startProgram({
    command: "tinyproxy",
    packages: "tinyproxy",
    port,
    prepare(folder) {
      log = join(folder, "log");
      writeFileSync(join(folder, "hosts"), "^127\\.0\\.0\\.1$\n\\.test$\n");
      const lines = [
        "Listen 127.0.0.1",
        `Port ${port}`,
        "Timeout 60",
        `LogFile "${log}"`,
        "LogLevel Connect",
        `Filter "${join(folder, "hosts")}"`,
        "FilterDefaultDeny Yes",
        `Upstream http 127.0.0.1:${relay.port} ".test"`,
        ...settings,
      ];
      writeFileSync(join(folder, "conf"), `${lines.join("\n")}\n`);
      return ["-d", "-c", "conf"];
    },
  }).catch(async (error) => {
    await relay.stop();
    throw error;
  });
  return {
    host: `127.0.0.1:${port}`,
    requests: () => readFileSync(log, "utf8").match(/(?<=Request \(.*\): )\S+ \S+/g) ?? [],
    async stop() {
      await program.stop();
      await relay.stop();
    },
  };
}

/** tinyproxy cannot be told a name's address, but it can pass a name on without looking it up. */
async function startRelay(): Promise<Program & { port: number }> {
  const ignore = (): void => {};
  const server = createServer((incoming, response) => {
    const { port, pathname, search } = new URL(incoming.url as string);
    const { method, headers } = incoming;
    const onward = request({ host: "127.0.0.1", port, path: pathname + search, method, headers });
    onward.on("response", (reply) =>
      pipeline(reply, response.writeHead(reply.statusCode as number, reply.headers), ignore),
    );
    pipeline(
      incoming,
      onward.on("error", () => response.destroy()),
      ignore,
    );
  });
  server.on("connect", ({ url = "" }, socket) => {
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    pipeline(socket, connect(Number(url.split(":")[1]), "127.0.0.1"), socket, ignore);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    async stop() {
      server.close().closeAllConnections();
    },
  };
}
