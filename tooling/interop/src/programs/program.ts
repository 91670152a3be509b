import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

/** A server that was started for a test. */
export interface Program {
  /** Ends it, and removes its folder. */
  stop(): Promise<void>;
}

interface Launch {
  readonly command: string;
  /** The Debian packages that provide it. */
  readonly packages: string;
  /** It is ready once this loopback port accepts a connection. */
  readonly port: number;
  /** Writes what it needs to a new scratch folder, and returns its arguments. */
  prepare(folder: string): readonly string[];
}

const START_LIMIT = 30_000;
const STOP_LIMIT = 5_000;

/**
 * Runs the program until it ends or standard input closes. The system closes that pipe however
 * this process dies, so no server outlives a run that was killed.
 */
const GUARD = `
  exec 3<&0
  "$@" </dev/null &
  program=$!
  { read -r _ <&3; kill "$program"; } >/dev/null 2>&1 &
  wait "$program"
`;

export async function startProgram({ command, packages, port, prepare }: Launch): Promise<Program> {
  const path = findProgram(command, packages);
  const folder = mkdtempSync(join(tmpdir(), `freshet-${command}-`));
  // Under root, a server's workers run as another user.
  chmodSync(folder, 0o755);
  const child = spawn("sh", ["-c", GUARD, "sh", path, ...prepare(folder)], {
    cwd: folder,
    detached: true,
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output = (output + chunk).slice(-4000);
    });
  }
  const closed = once(child, "close");

  const stop = async (): Promise<void> => {
    child.stdin.destroy();
    const timer = setTimeout(() => process.kill(-(child.pid as number), "SIGKILL"), STOP_LIMIT);
    await closed;
    clearTimeout(timer);
    rmSync(folder, { recursive: true, force: true });
  };

  const deadline = Date.now() + START_LIMIT;
  while (!(await accepts(port))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`${command} did not start listening on port ${port}.\n${output}`);
    }
    await delay(25);
  }
  return { stop };
}

/** The path of a command. Debian keeps servers in a folder that is not on every user's PATH. */
export function findProgram(command: string, packages: string): string {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  const path = folders.map((folder) => join(folder, command)).find(existsSync);
  if (path) return path;
  throw new Error(`${command} is not installed. On Debian: apt-get install ${packages}`);
}

/** Distinct loopback ports on which nothing listens. */
export async function freePorts<Name extends string>(
  ...names: Name[]
): Promise<Record<Name, number>> {
  const servers = names.map(() => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server, index) => [
    names[index],
    (server.address() as AddressInfo).port,
  ]);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return Object.fromEntries(ports);
}

async function accepts(port: number): Promise<boolean> {
  const socket = connect(port, "127.0.0.1");
  try {
    await once(socket, "connect");
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
