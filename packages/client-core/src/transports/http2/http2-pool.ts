import type { Socket } from "node:net";
import type { TLSSocket } from "node:tls";
import type { Handler, OriginPool, PoolContext, Request } from "../pool/origin-pool.js";
import { Http2Connection } from "./http2-connection.js";
import { Http2Exchange } from "./http2-exchange.js";

/**
 * Shares HTTP/2 connections among calls, and opens another only when all are full.
 *
 * It is built on `node:http2`. undici 7 sends one call at a time on a connection, fails the calls
 * under way on a graceful GOAWAY, and ends an aborted upload as if it were complete.
 */
export class Http2Pool implements OriginPool {
  readonly #context: PoolContext;
  readonly #fallBack: (socket: Socket) => OriginPool;
  readonly #connections = new Set<Http2Connection>();
  /** In order of arrival. */
  readonly #waiting = new Set<Http2Exchange>();
  #isDialling = false;
  /** Takes over if the server chooses HTTP/1.1. */
  #successor: OriginPool | undefined;

  constructor(context: PoolContext, fallBack: (socket: Socket) => OriginPool) {
    this.#context = context;
    this.#fallBack = fallBack;
  }

  dispatch(request: Request, handler: Handler): void {
    const exchange = new Http2Exchange(request, handler, this.#context.undici.errors, {
      onRefused: () => this.#enqueue(exchange),
      onOver: () => this.#waiting.delete(exchange),
    });
    if (!exchange.isOver) this.#enqueue(exchange);
  }

  destroy(error: Error): void {
    this.#failWaiting(error);
    for (const connection of this.#connections) connection.destroy(error);
  }

  #enqueue(exchange: Http2Exchange): void {
    this.#waiting.add(exchange);
    this.#advance();
  }

  #advance(): void {
    for (const exchange of this.#waiting) {
      const connection = [...this.#connections].find(({ hasRoom }) => hasRoom);
      if (!connection && !this.#successor) break;
      this.#waiting.delete(exchange);
      if (connection) connection.send(exchange);
      else this.#successor?.dispatch(exchange.request, exchange.handler);
    }
    if (this.#isDialling) return;
    // One that the server has retired does not count, or its last call could hold up all others.
    const inService = [...this.#connections].filter(({ isRetired }) => !isRetired);
    const mayGrow =
      inService.length < this.#context.limits.connections &&
      !inService.some(({ isOnHold }) => isOnHold);
    if (this.#waiting.size > 0 && mayGrow) void this.#dial();
    else if (this.#connections.size === 0) this.#context.onUnused();
  }

  async #dial(): Promise<void> {
    this.#isDialling = true;
    try {
      const socket = await this.#context.dial();
      if ((socket as TLSSocket).alpnProtocol === "h2") await this.#open(socket);
      else this.#successor = this.#fallBack(socket);
    } catch (error) {
      this.#failWaiting(error as Error);
    }
    this.#isDialling = false;
    this.#advance();
  }

  async #open(socket: Socket): Promise<void> {
    const connection = new Http2Connection(socket, this.#context, {
      onChange: () => this.#advance(),
      onClose: () => this.#connections.delete(connection),
    });
    this.#connections.add(connection);
    await connection.ready;
  }

  #failWaiting(error: Error): void {
    for (const exchange of [...this.#waiting]) exchange.abort(error);
  }
}
