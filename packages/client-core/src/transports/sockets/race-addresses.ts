import type { LookupAddress } from "node:dns";
import type { Socket } from "node:net";
import { onAbort } from "../../async/abort.js";
import { startTimer, stopTimer, type Timer } from "../../async/timer.js";
import { failure } from "../../errors/transport-errors.js";
import type { SocketOptions } from "./socket-options.js";

/** How long an address has to itself before the next is tried beside it. */
const HEAD_START = 500;

/** A host's addresses, with the two families in turn (RFC 8305 §4). */
export async function addressesOf(host: string, options: SocketOptions): Promise<string[]> {
  const { isIP } = process.getBuiltinModule("node:net");
  if (isIP(host)) return [host];
  const dns = process.getBuiltinModule("node:dns");
  const lookup: NonNullable<SocketOptions["lookup"]> = options.lookup ?? dns.lookup;
  const family = options.family || isIP(options.localAddress ?? "");
  const hints = family || process.platform === "win32" ? 0 : dns.ADDRCONFIG;
  const found = await new Promise<string | LookupAddress[]>((resolve, reject) =>
    lookup(host, { family, hints, all: true }, (error, result) =>
      error ? reject(error) : resolve(result),
    ),
  );
  const addresses = (Array.isArray(found) ? found.map(({ address }) => address) : [found]).filter(
    (address) => (family ? isIP(address) === family : isIP(address) > 0),
  );
  const [first] = addresses;
  if (!first) throw failure("ENOTFOUND", `found no IP${family ? `v${family}` : ""} address`);
  const others = addresses.filter((address) => isIP(address) !== isIP(first));
  const preferred = addresses.filter((address) => !others.includes(address));
  return [...preferred.flatMap((address) => [address, ...others.splice(0, 1)]), ...others];
}

/**
 * The first socket to connect. Node's own selection gives an address up when it tries the next, so
 * it loses a server that is merely slow, or that answered while the event loop was blocked.
 */
export function raceAddresses(
  addresses: readonly string[],
  connect: (address: string) => Socket,
  signal: AbortSignal,
): Promise<Socket> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const sockets: Socket[] = [];
    const errors: Error[] = [];
    let timer: Timer;
    let isOver = false;
    const finish = (winner: Socket | undefined, error?: unknown): void => {
      isOver = true;
      stopTimer(timer);
      stopListening();
      for (const socket of sockets) if (socket !== winner) socket.destroy();
      if (winner) resolve(winner);
      else reject(error);
    };
    const onError = (error: Error): void => {
      if (isOver) return;
      if (errors.push(error) < addresses.length) tryNext();
      else finish(undefined, errors.length === 1 ? error : allFailed(errors));
    };
    const tryNext = (): void => {
      stopTimer(timer);
      const address = addresses[sockets.length];
      if (address === undefined) return;
      const socket = connect(address);
      sockets.push(socket.on("error", onError).once("connect", () => finish(socket)));
      timer = startTimer(tryNext, HEAD_START);
    };
    const stopListening = onAbort(signal, () => finish(undefined, signal.reason));
    tryNext();
  });
}

function allFailed(errors: readonly NodeJS.ErrnoException[]): Error {
  return Object.assign(new AggregateError(errors), { code: errors[0]?.code });
}
