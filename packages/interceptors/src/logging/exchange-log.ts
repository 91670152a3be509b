import type { BodyObserver, BodyOutcome, ClientRequest, ResponseHead } from "@freshet/client-core";
import { isCancellation, type ReplyFollower } from "../follow-reply.js";
import { BodySample } from "./body-sample.js";
import { Entries, type PassedBody } from "./entries.js";
import { isEnabled, log, type Severity } from "./logger.js";
import type { LogSettings } from "./logging-options.js";

/** Decides when each entry of one exchange is written, and at which severity. */
export class ExchangeLog implements ReplyFollower {
  readonly #settings: LogSettings;
  readonly #request: ClientRequest;
  readonly #entries: Entries;
  #isRequestLogged = false;
  #isReplyLogged = false;
  #sent: (() => BodySample) | undefined;
  #download: { readonly status: number; readonly sample: BodySample } | undefined;

  constructor(request: ClientRequest, settings: LogSettings) {
    this.#settings = settings;
    this.#request = request;
    this.#entries = new Entries(request, settings);
  }

  /** Logs the request, and returns the one to send. */
  begin(): ClientRequest {
    const request = this.#request;
    const { format, severity } = this.#settings;
    const showsBody = request.body !== undefined && this.#showsBodyAt(severity);
    // A curl command holds the body, so it has to wait for it.
    if (!showsBody || format === "text") this.#logRequest();
    if (showsBody) return request.withObserver({ upload: this.#uploadObserver() });
    // An error's body may repeat the request's secrets, even if the request is not logged.
    if (!request.body || !this.#showsBodyAt("warn")) return request;
    const upload = request.body.inMemory ? this.#uploadKeeper() : this.#uploadObserver();
    return request.withObserver({ upload });
  }

  onStart({ status, headers }: ResponseHead): void {
    this.#download = this.#showsBodyAt(this.#severityOf(status))
      ? { status, sample: new BodySample(headers.contentType, this.#settings.maxBodyLength) }
      : undefined;
  }

  onChunk(chunk: Uint8Array): void {
    this.#download?.sample.add(chunk);
  }

  onReply(head: ResponseHead): void {
    this.#logRequest();
    this.#isReplyLogged = true;
    this.#log(this.#severityOf(head.status), () => this.#entries.reply(head, this.#sent?.()));
  }

  onEnd(outcome: BodyOutcome, head: ResponseHead | undefined): void {
    this.#logRequest();
    if (head && !this.#isReplyLogged) this.onReply(head);
    const download = this.#download;
    // Another status means that an inner interceptor answered in place of the server.
    if (download && download.status === head?.status && download.sample.size > 0) {
      const passed = { sample: download.sample, outcome };
      this.#log(this.#severityOf(download.status), () => this.#entries.replyBody(passed));
    }
    if (outcome.type !== "failed") return;
    if (isCancellation(outcome.error, this.#request)) {
      this.#log(this.#settings.severity, () => this.#entries.cancellation());
    } else {
      this.#log("error", () => this.#entries.failure(outcome.error));
    }
  }

  /** A body in memory stays as it is, so its start need not be copied until a reply is logged. */
  #uploadKeeper(): BodyObserver<ClientRequest> {
    return {
      onChunk: (chunk) => {
        this.#sent ??= () => {
          const sample = this.#sampleFor(this.#request);
          sample.add(chunk);
          return sample;
        };
      },
    };
  }

  #sampleFor({ headers }: ClientRequest): BodySample {
    const isCoded = headers.has("content-encoding");
    return new BodySample(headers.contentType, this.#settings.maxBodyLength, isCoded);
  }

  #uploadObserver(): BodyObserver<ClientRequest> {
    const { format, severity } = this.#settings;
    let sample: BodySample;
    return {
      onStart: (request) => {
        sample = this.#sampleFor(request);
        this.#sent = () => sample;
      },
      onChunk: (chunk) => sample.add(chunk),
      onEnd: (outcome) => {
        if (format === "curl") this.#logRequest({ sample, outcome });
        else this.#log(severity, () => this.#entries.requestBody({ sample, outcome }));
      },
    };
  }

  #logRequest(body?: PassedBody): void {
    if (this.#isRequestLogged) return;
    this.#isRequestLogged = true;
    const { format, severity } = this.#settings;
    this.#log(severity, () =>
      format === "curl" ? this.#entries.curl(body) : this.#entries.request(),
    );
  }

  #showsBodyAt(severity: Severity): boolean {
    return this.#settings.level === "body" && isEnabled(this.#settings.logger, severity);
  }

  #severityOf(status: number): Severity {
    return status >= 400 ? "warn" : this.#settings.severity;
  }

  #log(severity: Severity, format: () => string): void {
    log(this.#settings.logger, severity, format);
  }
}
