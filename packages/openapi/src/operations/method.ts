import type { Hover } from "../document/hover.js";
import type { TypeNames } from "../document/names.js";
import type { References } from "../document/references.js";
import type { OpenApiDocument } from "../read/read-document.js";
import type { Shape, View } from "../shapes/shape.js";
import type { Shapes } from "../shapes/shapes.js";

/** What the readers of an operation's parts need. */
export interface Context {
  readonly document: OpenApiDocument;
  readonly references: References;
  readonly shapes: Shapes;
  readonly names: TypeNames;
}

/** A shape in the place where it is used. */
export interface Typed {
  readonly shape: Shape;
  readonly view: View;
}

/** A value with a type, or raw text or bytes. */
export type Payload = Typed | "String" | "Blob";

export type Returns =
  | { readonly kind: "headers" }
  | { readonly kind: "body"; readonly payload: Payload }
  | {
      readonly kind: "streamOf" | "eventsOf";
      readonly payload: Payload;
      readonly until: string | undefined;
    };

export type InputName = "path" | "params" | "headers" | "cookies" | "body" | "parts";

/** One declared method, ready to print. */
export interface Method {
  readonly name: string;
  readonly tags: readonly string[];
  readonly hover: Hover;
  readonly httpMethod: string;
  readonly url: string;
  readonly accept: readonly string[];
  readonly contentType: string | undefined;
  readonly inputs: ReadonlyMap<InputName, Payload>;
  readonly styles: ReadonlyMap<string, string>;
  readonly partTypes: ReadonlyMap<string, string>;
  readonly returns: Returns | undefined;
  /** The body of a failure, which is exported but not declared. */
  readonly error: Typed | undefined;
}

export const JSON_REQUEST: View = { direction: "request", carriesFiles: false };
export const MULTIPART_REQUEST: View = { direction: "request", carriesFiles: true };
export const JSON_REPLY: View = { direction: "reply", carriesFiles: false };
