/** One event of a `text/event-stream`. */
export interface ServerSentEvent<Data = string> {
  /** The event's type: `"message"` unless the server named one. */
  readonly event: string;
  /** The data: a string, unless a type was given. */
  readonly data: Data;
  /** The last id that the server sent, with this event or before it. */
  readonly id: string | undefined;
  /** The wait before reconnecting, in milliseconds, if the server set it since the last event. */
  readonly retry: number | undefined;
}

/** How an event stream resumes. */
export interface ReconnectOptions {
  /** Milliseconds to wait, until the server sets its own with `retry:`. The default is 1,000. */
  readonly delay?: number | undefined;
  /** How many reconnections in a row may bring no event. The default is no limit. */
  readonly maxAttempts?: number | undefined;
}

/** Options for a reply that is a stream of server-sent events. */
export interface EventOptions {
  /**
   * Resumes a stream that drops or ends, with `Last-Event-ID`. A 204, an error status, an abort
   * or `until` stops it.
   */
  readonly reconnect?: boolean | ReconnectOptions | undefined;
  /**
   * Ends the stream at the event whose data is this text, such as `"[DONE]"`, or that passes this
   * test. That event is neither parsed nor yielded.
   */
  readonly until?: string | ((event: ServerSentEvent) => boolean) | undefined;
  /** Makes it an error if the stream ends before {@link until}, as a cut-off answer would. */
  readonly requireEnd?: boolean | undefined;
}

/** Options for a stream of elements. */
export interface StreamOptions extends EventOptions {
  /**
   * Where the list lies in a JSON document, such as `"data.items"`. Give a list of keys if one of
   * them has a dot. A reply without that list is an error.
   */
  readonly at?: string | readonly string[] | undefined;
}
