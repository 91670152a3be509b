import type { HttpHeaders } from "@freshet/http-core";
import type { BodySink, Flow } from "../transport.js";
import { transferCodings, unknownTransferCoding } from "../wire-headers.js";
import { codingNamed } from "./codings.js";
import { DecodingStage } from "./decoding-stage.js";

/** Each coding multiplies the work that a few bytes can cause. */
const MAX_CODINGS = 5;

/** Stands between a coded body and its reader. */
export interface Decoder {
  /** Takes the coded bytes. */
  readonly input: BodySink;
  /** Controls the decoded bytes, and through them the source. */
  readonly output: Flow;
}

/**
 * `undefined` if there is nothing to undo.
 *
 * @param keepsContentCoding Whether only a transfer coding is to be undone.
 * @throws for codings that cannot be undone.
 */
export function decoderFor(
  headers: HttpHeaders,
  keepsContentCoding: boolean,
  source: Flow,
  sink: BodySink,
): Decoder | undefined {
  const ofTransfer = transferCodings(headers);
  const ofContent = keepsContentCoding ? undefined : headers.get("content-encoding");
  const names = [...(ofContent?.toLowerCase().split(",") ?? []), ...ofTransfer];
  if (names.length > MAX_CODINGS)
    throw new Error(`the reply has more than ${MAX_CODINGS} content codings`);
  const unknown = ofTransfer.find((name) => !codingNamed(name));
  if (unknown) throw unknownTransferCoding(unknown);

  // The coding named first was applied first, so it is undone last.
  const stages: DecodingStage[] = [];
  for (const coding of names.flatMap((name) => codingNamed(name.trim()) ?? [])) {
    const [later] = stages;
    stages.unshift(new DecodingStage(coding, source, later ?? sink));
    if (later) later.upstream = stages[0] as DecodingStage;
  }
  return stages[0] && { input: stages[0], output: stages.at(-1) as DecodingStage };
}
