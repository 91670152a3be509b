import { Flaw, unlessFlawed } from "../document/flaw.js";
import { type Hover, hoverOf } from "../document/hover.js";
import { listOf, objectOf, textOf } from "../document/json.js";
import {
  fieldsOf,
  intersectionOf,
  isOnly,
  literal,
  objectWith,
  type Shape,
  UNDEFINED,
  unionOf,
} from "../shapes/shape.js";
import type { Operation } from "./list-operations.js";
import {
  type Context,
  type InputName,
  JSON_REPLY,
  JSON_REQUEST,
  type Method,
  type Payload,
  type Typed,
} from "./method.js";
import { listParameters, readParameters } from "./parameters.js";
import { type Reply, readReplies } from "./replies.js";
import { isEmpty, type RequestBody, readRequestBody } from "./request-body.js";
import { mergeStyles } from "./styles.js";
import { bodyFromParameters } from "./swagger.js";

/** What became of one operation. */
export interface Outcome {
  readonly methods: readonly Method[];
  readonly warnings: readonly string[];
  /** Why it has no method. */
  readonly refusal?: string;
}

export function describeMethods(operation: Operation, context: Context): Outcome {
  return unlessFlawed<Outcome>(
    () => describe(operation, context),
    (refusal) => ({ methods: [], warnings: [], refusal }),
  );
}

function describe(operation: Operation, context: Context): Outcome {
  const { name, streamName, tags, httpMethod, source } = operation;
  const { references } = context;
  const declared = listParameters(operation, context);
  const parameters = readParameters(operation.path, declared, context);
  const replies = readReplies(operation, context);
  const warnings = [...replies.warnings];
  const bodySource = source.requestBody
    ? references.resolve(source.requestBody)
    : bodyFromParameters(declared, source.consumes ?? references.root.consumes);
  let body = bodySource && readRequestBody(bodySource, context);
  if (body && /^(?:GET|HEAD|TRACE)$/.test(httpMethod)) {
    const reason = `A ${httpMethod} cannot send a body`;
    if (!isEmpty(body) && body.isRequired) throw new Flaw(`${reason}, and this one requires it.`);
    if (!isEmpty(body)) warnings.push(`${reason}, so its optional body is not offered.`);
    body = undefined;
  }
  const styles = mergeStyles([...parameters.styles, ...(body?.styles ?? [])]);

  const namer = new Namer(name, context);
  const inputs = new Map<InputName, Payload>();
  for (const [input, fields] of parameters.fields) {
    if (fields.length === 0) continue;
    inputs.set(input, namer.name(input, { shape: { kind: "object", fields }, view: JSON_REQUEST }));
  }
  const payload = body && namer.payload(body.input, body.payload);
  const error = replies.error && namer.name("error", { shape: replies.error, view: JSON_REPLY });
  const method = (methodName: string, { accept, returns }: Reply, sent = payload): Method => ({
    name: methodName,
    tags,
    hover: methodHover(operation, context, methodName !== name),
    httpMethod,
    url: parameters.url,
    accept,
    contentType: body?.contentType,
    inputs: body && sent ? new Map(inputs).set(body.input, orNothing(sent, body)) : inputs,
    styles,
    partTypes: body?.partTypes ?? new Map(),
    returns:
      returns && returns.kind !== "headers"
        ? {
            ...returns,
            payload: namer.payload(returns.kind === "body" ? "response" : "event", returns.payload),
          }
        : returns,
    error,
  });
  const methods = [method(name, replies.main)];
  if (replies.stream)
    methods.push(method(streamName, replies.stream, payload && askingForStream(payload)));
  return { methods, warnings };
}

/** Gives an operation's own types their names, such as `AddPetBody`. */
class Namer {
  readonly #method: string;
  readonly #context: Context;

  constructor(method: string, context: Context) {
    this.#method = method;
    this.#context = context;
  }

  name(role: string, { shape, view }: Typed): Typed {
    const name = this.#context.names.claim(`${this.#method} ${role}`);
    const hover = { paragraphs: [`The ${role} of \`${this.#method}\`.`] };
    return { shape: { kind: "named", type: { name, shape, view, hover } }, view };
  }

  /** What is short enough to read in place needs no name. */
  payload(role: string, payload: Payload): Payload {
    return typeof payload === "string" || isShort(payload.shape)
      ? payload
      : this.name(role, payload);
  }
}

function isShort(shape: Shape): boolean {
  if (shape.kind === "list") return shape.item.kind === "named";
  return shape.kind === "named" || shape.kind === "unknown";
}

function orNothing(payload: Payload, { isRequired }: RequestBody): Payload {
  if (typeof payload === "string" || isRequired) return payload;
  return { ...payload, shape: unionOf([payload.shape, UNDEFINED]) };
}

/** Where the body has a switch for the stream, the server goes by that and not by Accept. */
function askingForStream(payload: Payload): Payload {
  if (typeof payload === "string") return payload;
  const hasSwitch = fieldsOf(payload.shape).some(
    ({ name, shape }) => name === "stream" && isOnly(shape, "boolean"),
  );
  if (!hasSwitch) return payload;
  return {
    ...payload,
    shape: intersectionOf([payload.shape, objectWith("stream", literal(true))]),
  };
}

function methodHover(operation: Operation, { references }: Context, isStream: boolean): Hover {
  const { source, pathItem, place } = operation;
  const hover = hoverOf(source);
  const firstUrl = (servers: unknown): string | undefined =>
    textOf(objectOf(listOf(servers)[0]).url);
  const server = firstUrl(source.servers ?? pathItem.servers);
  const isElsewhere = server !== undefined && server !== firstUrl(references.root.servers);
  const paragraphs = [
    ...hover.paragraphs,
    `\`${place}\`${isStream ? ", as a stream" : ""}`,
    ...(isElsewhere ? [`This needs a client whose base URL is ${server}`] : []),
  ];
  return { ...hover, paragraphs };
}
