import {
  type HttpHeaders,
  type HttpMethodLike,
  type ParamStyles,
  RequestEntity,
  type UriBuilder,
  type UriBuilderFactory,
} from "@freshet/http-core";
import type { UrlParts } from "@freshet/http-core/support";
import type { StandardSchema } from "../body-types/standard-schema.js";
import type { RequestCallback, StatusRule } from "../options/client-options.js";

/** Edits a request's URL, and returns the builder or the finished `URL`. */
export type UriCallback = (builder: UriBuilder) => UriBuilder | URL;

/** One call, as a client describes it to the engine. Nothing in it has been checked or sent. */
export interface RequestSpec {
  /** The method. */
  readonly method: HttpMethodLike;
  /** A template or a `URL`. Without one, the call goes to the base URL. */
  readonly uri?: string | URL | undefined;
  /** Positional values, or one record. */
  readonly uriVariables?: readonly unknown[] | undefined;
  /** Edits the URL. */
  readonly uriCallback?: UriCallback | undefined;
  /** Makes this call's URL, in place of the client's rules. */
  readonly uriBuilderFactory?: UriBuilderFactory | undefined;
  /** An encoded query to add. */
  readonly query?: string | undefined;
  /** The styles that the query was written in, the latest first. */
  readonly queryStyles?: readonly ParamStyles[] | undefined;
  /** The call's own headers. */
  readonly headers?: HttpHeaders | undefined;
  /** The body, not yet written. */
  readonly body?: unknown;
  /** A schema whose output is sent in place of `body`. */
  readonly bodySchema?: StandardSchema | undefined;
  /** Values for interceptors. */
  readonly attributes?: Readonly<Record<string, unknown>> | undefined;
  /** Aborts the call. */
  readonly signal?: AbortSignal | undefined;
  /** Aborts the call too. The client fires it when the consumer of its result leaves. */
  readonly unsubscribed?: AbortSignal | undefined;
  /** Replaces the client's `timeout`. */
  readonly timeout?: number | undefined;
  /** Change the request once its body is written. */
  readonly requestCallbacks?: readonly RequestCallback[] | undefined;
  /** Tried before the client's. */
  readonly statusHandlers?: readonly StatusRule[] | undefined;
  /** Keeps the call on its client's transport, whatever `routeAllCalls` says. */
  readonly isNeverRouted?: boolean | undefined;
  /** Lets the process exit while the call is under way. */
  readonly isBackground?: boolean | undefined;
  /** Makes it the call for a later page, whose URL replaces all that the steps said of it. */
  readonly page?:
    | {
        readonly target: UrlParts;
        /** The origin that the first page's call alone trusted. */
        readonly homeOrigin: string | undefined;
        /** Whether the way here led through an origin that is not trusted. */
        readonly isForeign: boolean;
      }
    | undefined;
  /** What a step threw. Steps do not throw, so the call rejects with it instead. */
  readonly failure?: { readonly error: unknown } | undefined;
}

/** The call that a `RequestEntity` describes. */
export function specOfEntity(entity: RequestEntity): RequestSpec {
  if (!(entity instanceof RequestEntity)) {
    const error = new TypeError(
      "Expected a RequestEntity. Finish its builder with build() or body().",
    );
    return { method: "GET", failure: { error } };
  }
  const { method, uri, uriVariables, headers, body } = entity;
  return { method, uri, uriVariables, headers, body };
}
