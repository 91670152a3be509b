import { type Bytes, ClientResponse, type MessageBody } from "@freshet/client-core";
import {
  ChunkList,
  isForm,
  isJson,
  isJsonLines,
  refuseManyFields,
} from "@freshet/client-core/engine";
import { type MediaType, ProblemDetail } from "@freshet/http-core";
import { refuseDeepJson } from "../conversion/json-depth.js";
import { isMultipart } from "../media-types.js";
import { parseForm } from "./parse-form.js";
import { refusal } from "./problem.js";
import { converterFor, type Settings } from "./settings.js";
import { isGarbled, notInCharset, strictText } from "./strict-text.js";

/** A request's body in memory. Each way to read it throws a `ProblemDetail` for a bad one. */
export class RequestContent implements MessageBody {
  readonly bytes: Bytes;
  readonly contentType: MediaType | undefined;
  readonly #settings: Settings;

  private constructor(bytes: Bytes, contentType: MediaType | undefined, settings: Settings) {
    this.bytes = bytes;
    this.contentType = contentType;
    this.#settings = settings;
  }

  static async read(
    request: Request,
    contentType: MediaType | undefined,
    settings: Settings,
  ): Promise<RequestContent> {
    const bytes = await readBytes(request, settings.maxInMemorySize);
    return new RequestContent(bytes, contentType, settings);
  }

  get isEmpty(): boolean {
    return this.bytes.length === 0;
  }

  /** Whether {@link value} parses it, and does not just give its text or bytes. */
  get isConvertible(): boolean {
    const type = this.contentType;
    return isJsonLines(type) || converterFor(this.#settings, "read", type) !== undefined;
  }

  text(fallbackCharset?: string): string {
    return strictText(this.bytes, this.contentType?.charset ?? fallbackCharset, "The body");
  }

  /** What its Content-Type makes it: a converter's value, text, or else bytes. */
  async value(): Promise<unknown> {
    const type = this.contentType;
    if (!this.isConvertible && type?.type === "text") return this.text();
    if (this.isEmpty) return undefined;
    if (!this.isConvertible) return this.bytes;
    return this.#parsed(() => {
      const converter = converterFor(this.#settings, "read", type);
      if (isJson(type) || isJsonLines(type)) refuseDeepJson(this.text());
      return converter ? converter.read(this) : parseJsonLines(this.text());
    });
  }

  /** The fields of a form, in either encoding. */
  async pairs(): Promise<[string, string | File][]> {
    const type = this.contentType;
    if (this.isEmpty) return [];
    if (isForm(type)) {
      const text = this.text();
      await this.#parsed(() => refuseManyFields(text));
      return parseForm(text, type?.charset);
    }
    if (!isMultipart(type)) throw refusal(415, "Send the body as a form.");
    const message = ClientResponse.of({ headers: { "content-type": type }, body: this.bytes });
    const pairs = [...(await this.#parsed(() => message.body(FormData)))];
    const garbled = pairs.find(([name, value]) =>
      `${name}${typeof value === "string" ? value : value.name}`.includes("\uFFFD"),
    );
    if (garbled && isGarbled("\uFFFD", this.bytes)) throw notInCharset(`The part "${garbled[0]}"`);
    // A browser sends a file input that was left blank as an empty file without a name.
    return pairs.filter(([, value]) => typeof value === "string" || value.name || value.size > 0);
  }

  async #parsed<Value>(parse: () => Value | Promise<Value>): Promise<Value> {
    try {
      return await parse();
    } catch (error) {
      if (error instanceof ProblemDetail) throw error;
      // A converter may fail for reasons of its own, so only a parser's verdict is passed on.
      const { name, message } = Object(Object(error).cause ?? error) as Error;
      if (name === "RangeError" && /the limit of/.test(message))
        throw refusal(400, `The body is refused: ${message.replace(/\. Read it.*/, "")}.`);
      const reason = name === "SyntaxError" ? `: ${message}` : "";
      throw refusal(400, `The body is not valid ${this.contentType?.essence}${reason}.`);
    }
  }
}

function parseJsonLines(text: string): unknown[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      return line.trim() === "" ? [] : [JSON.parse(line)];
    } catch (error) {
      throw new SyntaxError(`line ${index + 1}: ${(error as Error).message}`);
    }
  });
}

async function readBytes(request: Request, limit: number): Promise<Bytes> {
  const tooLarge = (): unknown => refusal(413, `The body may have at most ${limit} bytes.`);
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge();
  if (request.bodyUsed) {
    throw new TypeError("The request's body has been read already. Have middleware read a clone.");
  }
  const reader = request.body?.getReader();
  const chunks = new ChunkList();
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw refusal(400, "The body was cut short.");
    });
    if (done) break;
    if (chunks.size + value.length > limit) {
      // Cancelling would have some servers drop the connection before the 413 is sent.
      reader.releaseLock();
      throw tooLarge();
    }
    chunks.add(value);
  }
  // A lone chunk may be a view of the server's own buffer.
  return new Uint8Array(chunks.whole());
}
