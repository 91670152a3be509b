import type { BodyOutcome, ClientRequest, ResponseHead } from "@freshet/client-core";
import { callOf } from "@freshet/client-core/engine";
import { HttpHeaders } from "@freshet/http-core";
import { reasonPhrase } from "@freshet/http-core/support";
import { NO_REDACTOR, type Redactor, redactorFor } from "../redaction/redactor.js";
import type { BodySample } from "./body-sample.js";
import { curlCommand } from "./curl-command.js";
import type { LogSettings } from "./logging-options.js";
import { printable } from "./printable.js";

/** A body once it has passed. */
export interface PassedBody {
  readonly sample: BodySample;
  readonly outcome: BodyOutcome;
}

/** Words the log entries of one exchange. Every line starts with the exchange's id. */
export class Entries {
  readonly #request: ClientRequest;
  readonly #showsHeaders: boolean;
  readonly #redactor: Redactor;
  readonly #startedAt = performance.now();
  #id: string | undefined;
  #shownTarget: string | undefined;

  constructor(request: ClientRequest, { level, isSecret }: LogSettings) {
    this.#request = request;
    this.#showsHeaders = level !== "basic";
    this.#redactor = isSecret ? redactorFor(request, isSecret) : NO_REDACTOR;
  }

  request(): string {
    if (!this.#showsHeaders) return this.#entry(">", this.#target());
    const { url, body, headers } = this.#request;
    // The transport adds these two.
    const sent = new HttpHeaders({ host: url.host, "content-length": body?.length });
    return this.#entry(">", this.#target(), ...this.#headerLines(sent.withAll(headers)));
  }

  curl(passed: PassedBody | undefined): string {
    const { body, headers } = this.#request;
    const isWhole =
      passed?.outcome.type === "complete" && passed.sample.keptSize === passed.sample.size;
    const text = isWhole ? passed.sample.text(this.#redactor, true) : undefined;
    // An argument cannot hold NUL, and the shell would pass any other charset on as UTF-8.
    const isUtf8 = /^utf-?8$/i.test(headers.contentType?.charset ?? "utf-8");
    const data = isUtf8 && !text?.includes("\0") ? text : undefined;
    const command = curlCommand(this.#request, this.#redactor, data);
    if (!body || body.length === 0 || data !== undefined) return this.#entry(">", command);
    const size = body.length === undefined ? "" : ` of ${bytes(body.length)}`;
    return this.#entry(">", `${command} # its body${size} is left out`);
  }

  requestBody(passed: PassedBody): string {
    // fetch sends a Blob without showing its chunks.
    const isUnseen = passed.sample.size === 0 && passed.outcome.type === "complete";
    const length = isUnseen ? this.#request.body?.length : undefined;
    return this.#entry(">", length ? `(body: ${bytes(length)}, not shown)` : this.#body(passed));
  }

  /** `sent` is the request's body, whose secrets the reply may repeat. */
  reply({ status, statusText, headers }: ResponseHead, sent: BodySample | undefined): string {
    sent?.teach(this.#redactor);
    // The standard phrase can repeat no secret, which saves looking for the request's.
    const phrase =
      statusText === reasonPhrase(status) ? statusText : this.#redactor.text(statusText);
    const statusLine = `${status} ${phrase}`.trim();
    const summary = `${statusLine} for ${this.#target()} (${this.#elapsed()})`;
    return this.#entry("<", summary, ...this.#headerLines(headers));
  }

  replyBody(passed: PassedBody): string {
    return this.#entry("<", this.#body(passed));
  }

  failure(error: unknown): string {
    const reason = this.#redactor.text(String(error));
    return this.#entry("!", `${this.#target()} failed (${this.#elapsed()}): ${reason}`);
  }

  cancellation(): string {
    return this.#entry("!", `${this.#target()} was cancelled (${this.#elapsed()})`);
  }

  #entry(direction: string, ...lines: string[]): string {
    this.#id ??= randomHex() + randomHex();
    return lines.map((line) => `[${this.#id}] ${direction} ${printable(line)}`).join("\n");
  }

  #target(): string {
    this.#shownTarget ??= `${this.#request.method.name} ${this.#redactor.url(callOf(this.#request).target)}`;
    return this.#shownTarget;
  }

  #elapsed(): string {
    return `${Math.round(performance.now() - this.#startedAt)} ms`;
  }

  #headerLines(headers: HttpHeaders): string[] {
    if (!this.#showsHeaders) return [];
    return [...headers].map(([name, value]) => `${name}: ${this.#redactor.header(name, value)}`);
  }

  /** The note comes first, so that no body can pass for a status line or a header. */
  #body({ sample, outcome }: PassedBody): string {
    const isWhole = outcome.type === "complete";
    const text = sample.text(this.#redactor, isWhole);
    const size = isWhole ? bytes(sample.size) : `stopped after ${bytes(sample.size)}`;
    if (text === undefined) return `(body: ${size}${sample.size > 0 ? ", not shown" : ""})`;
    return sample.keptSize < sample.size
      ? `(body: ${size}, cut at ${sample.keptSize}) ${text}…`
      : `(body: ${size}) ${text}`;
  }
}

/** Four digits. A small integer becomes text far sooner than a fraction does. */
function randomHex(): string {
  return Math.floor(Math.random() * 0x10000)
    .toString(16)
    .padStart(4, "0");
}

function bytes(count: number): string {
  return count === 1 ? "1 byte" : `${count} bytes`;
}
