import type { MediaType } from "@freshet/http-core";
import { toBytes } from "../../text/bytes.js";

/** A reply's body, as a converter gets it. It is never empty. */
export interface MessageBody {
  /** The bytes, decompressed. Do not change them: the body can be read again. */
  readonly bytes: Uint8Array;
  /** The Content-Type, if it is valid. */
  readonly contentType: MediaType | undefined;
  /** The text, decoded by its byte-order mark, else its declared charset, else this one or UTF-8. */
  text(fallbackCharset?: string): string;
}

/**
 * Reads and writes the bodies of some media types. What it throws becomes the cause of a
 * `ConversionError`.
 *
 * @example
 * const yaml: MessageConverter = {
 *   accept: "application/yaml",
 *   supports: ({ subtype }) => subtype === "yaml",
 *   read: (body) => parse(body.text()),
 *   write: (value) => stringify(value),
 * };
 */
export interface MessageConverter {
  /** What it adds to Accept, where a body is read with a schema or with no type. */
  readonly accept?: string;
  /** Whether it handles this Content-Type. The first converter that does is used. */
  supports(contentType: MediaType): boolean;
  /** Turns a body into a value, which a schema may then validate. */
  read?(body: MessageBody): unknown;
  /** Turns a value into a body. Strings and bytes never get here: they go out as they are. */
  write?(value: unknown, contentType: MediaType): string | Uint8Array;
}

type Able<Ability extends "read" | "write"> = MessageConverter &
  Required<Pick<MessageConverter, Ability>>;

export function findConverter<Ability extends "read" | "write">(
  converters: readonly MessageConverter[],
  ability: Ability,
  contentType: MediaType,
): Able<Ability> | undefined {
  for (const converter of converters) {
    if (converter[ability] && converter.supports(contentType)) return converter as Able<Ability>;
  }
  return undefined;
}

/** Text that has been decoded already, for a converter to read. */
export function textMessage(text: string, contentType: MediaType | undefined): MessageBody {
  return {
    contentType,
    text: () => text,
    get bytes() {
      return toBytes(text);
    },
  };
}
