import {
  behavioursOf,
  CALLERS,
  type Caller,
  framingsOf,
  type Scenario,
  type TransportName,
  UPLOADS,
} from "./scenario.js";

/** More than the engine lets wait unread, so that it has to pause the connection. */
const LARGE = 400_000;
const NEEDS_LARGE_REPLY: readonly Caller[] = ["reads slowly", "wants no body"];

/**
 * Every framing, times what the server does, times what the caller does, times each upload.
 *
 * @param extent A sample has all of the first three together, and gives each the next upload in turn.
 */
export function tableOf(transport: TransportName, extent: "whole" | "sample"): Scenario[] {
  const rows = framingsOf(transport).flatMap((framing) =>
    [false, true].flatMap((isCompressed) =>
      behavioursOf(transport).flatMap((server) =>
        CALLERS.map((caller) => ({ framing, isCompressed, server, caller })),
      ),
    ),
  );
  return rows.flatMap((row, rowIndex) =>
    UPLOADS.flatMap((upload, uploadIndex): Scenario[] => {
      if (extent === "sample" && uploadIndex !== rowIndex % UPLOADS.length) return [];
      const id = `${rowIndex}-${uploadIndex}`;
      const call = {
        ...row,
        id,
        upload,
        uploadSize: upload === "bytes" ? LARGE : 3000,
        replySize: NEEDS_LARGE_REPLY.includes(row.caller) ? LARGE : 4000,
      };
      const isWarm = (rowIndex + Math.floor(rowIndex / UPLOADS.length) + uploadIndex) % 2 === 0;
      return [{ name: `case ${id}`, transport, calls: [call], concurrency: 1, isWarm }];
    }),
  );
}
