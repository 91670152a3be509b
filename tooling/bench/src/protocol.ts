import type { Origins } from "./server.js";

/** What one worker process is to do. */
export type Job =
  | {
      readonly kind: "calls";
      readonly client: string;
      readonly origins: Origins;
      readonly scenario: string;
    }
  | { readonly kind: "stream"; readonly client: string; readonly url: string };

/** What a worker measured in one turn. Its units are calls, or a stream's items. */
export interface Turn {
  readonly cpuMicroseconds: number;
  readonly perSecond: number;
  readonly p50Milliseconds: number;
  readonly p99Milliseconds: number;
}
