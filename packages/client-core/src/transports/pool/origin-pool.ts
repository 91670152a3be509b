import type { Socket } from "node:net";
import type * as Undici from "undici";

export type Request = Undici.Dispatcher.DispatchOptions;
export type Handler = Undici.Dispatcher.DispatchHandler;

/** The connections to one origin, and the calls that wait for them. */
export interface OriginPool {
  dispatch(request: Request, handler: Handler): unknown;
  /** Fails every call, waiting or under way. */
  destroy(error: Error): Promise<void> | void;
}

export interface PoolContext {
  readonly undici: typeof Undici;
  readonly origin: string;
  readonly limits: {
    readonly connections: number;
    readonly keepAlive: number | false;
    readonly connectTimeout: number;
  };
  /** Opens a connection. `host` is the name to ask a certificate for, if not the origin's. */
  dial(host?: string): Promise<Socket>;
  /** The pool has neither a connection nor a call, and can be forgotten. */
  onUnused(): void;
}
