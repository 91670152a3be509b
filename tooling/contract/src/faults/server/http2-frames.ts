// RFC 9113 §4.1, §6 and §7.

export const FRAME = {
  DATA: 0,
  HEADERS: 1,
  RST_STREAM: 3,
  SETTINGS: 4,
  PING: 6,
  GOAWAY: 7,
  WINDOW_UPDATE: 8,
} as const;

export const END_STREAM = 0x1;
export const ACK = 0x1;
export const END_HEADERS = 0x4;

export const ERROR_CODES: Readonly<Record<string, number>> = {
  NO_ERROR: 0,
  INTERNAL_ERROR: 2,
  REFUSED_STREAM: 7,
  CANCEL: 8,
};

export interface Frame {
  readonly type: number;
  readonly flags: number;
  readonly streamId: number;
  readonly payload: Buffer;
}

const HEADER_SIZE = 9;
const PREFACE_SIZE = 24;

export function frame(type: number, flags: number, streamId: number, payload?: Buffer): Buffer {
  const header = Buffer.alloc(HEADER_SIZE);
  header.writeUIntBE(payload?.length ?? 0, 0, 3);
  header.set([type, flags], 3);
  header.writeUInt32BE(streamId, 5);
  return payload ? Buffer.concat([header, payload]) : header;
}

export function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, index * 4);
  return bytes;
}

/** Returns the function that takes a client's bytes, from its preface on. */
export function frameReader(onFrame: (frame: Frame) => void): (chunk: Buffer) => void {
  let bytes: Buffer = Buffer.alloc(0);
  let start = PREFACE_SIZE;
  return (chunk) => {
    bytes = Buffer.concat([bytes, chunk]);
    while (bytes.length >= start + HEADER_SIZE) {
      const end = start + HEADER_SIZE + bytes.readUIntBE(start, 3);
      if (bytes.length < end) return;
      const whole = bytes.subarray(start, end);
      [bytes, start] = [bytes.subarray(end), 0];
      onFrame({
        type: whole.readUInt8(3),
        flags: whole.readUInt8(4),
        streamId: whole.readUInt32BE(5),
        payload: whole.subarray(HEADER_SIZE),
      });
    }
  };
}
