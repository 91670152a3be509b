import type { StandardSchema } from "@freshet/client-core";
import { isSchema } from "@freshet/client-core/engine";
import { HttpHeaders, MediaType, type ParamStyles, UriTemplate } from "@freshet/http-core";
import { checkStyles, kindOf, refuseUnknownOptions } from "@freshet/http-core/support";
import type { InterfaceOptions } from "./options.js";

/** What an interface or a method declares of the options that both have, checked and parsed. */
export interface SharedOptions {
  readonly url: string;
  readonly accept: readonly MediaType[] | undefined;
  readonly contentType: MediaType | undefined;
  /** Without Accept and Content-Type, which cannot add up. */
  readonly headers: HttpHeaders;
  readonly headerSchema: StandardSchema | undefined;
  readonly styles: ParamStyles | undefined;
}

const SHARED_OPTIONS = ["url", "accept", "contentType", "headers", "styles"];

/**
 * @param owner How messages name the interface or the method.
 * @param further The other options that it may have.
 */
export function sharedOptionsOf(
  owner: string,
  options: InterfaceOptions,
  further: readonly string[] = [],
): SharedOptions {
  refuseUnknownOptions(options, [...SHARED_OPTIONS, ...further], { owner });
  const given = options.headers;
  const headers = declared(owner, "headers", () =>
    HttpHeaders.from(isSchema(given) ? undefined : given),
  );
  const { accept = headers.get("accept"), contentType = headers.get("content-type") } = options;
  return {
    url: declared(owner, "url", () => checkedUrl(options.url ?? "")),
    accept: declared(owner, "accept", () => (accept === undefined ? accept : acceptList(accept))),
    contentType: declared(owner, "contentType", () =>
      contentType === undefined ? contentType : concreteType(contentType),
    ),
    headers: headers.without("accept", "content-type"),
    headerSchema: isSchema(given) ? given : undefined,
    styles: declared(owner, "styles", () => checkedStyles(options.styles)),
  };
}

/** Reads one option, so that a fault names it and its owner. */
export function declared<Value>(owner: string, option: string, read: () => Value): Value {
  try {
    return read();
  } catch (cause) {
    throw new TypeError(`Invalid ${option} of ${owner}. ${(cause as Error).message}`, { cause });
  }
}

function checkedUrl(url: string): string {
  if (typeof url !== "string") throw new TypeError(`Give a template string, not ${kindOf(url)}.`);
  UriTemplate.parse(url, { allowDashes: true });
  if (url.includes("#")) throw new TypeError("Remove its fragment, which no server would get.");
  const name = /\/:([a-z_]\w*)(?=[/?]|$)/i.exec(url)?.[1];
  if (name) throw new TypeError(`Write a variable as {${name}}, not :${name}.`);
  return url;
}

function checkedStyles(styles: ParamStyles | undefined): ParamStyles | undefined {
  checkStyles(styles);
  return typeof styles === "object" ? { ...styles } : styles;
}

function acceptList(accept: NonNullable<InterfaceOptions["accept"]>): MediaType[] {
  const types = MediaType.parseList([accept].flat().join());
  if (types.length === 0) throw new TypeError("Name a media type, or leave the option out.");
  return types;
}

export function concreteType(contentType: MediaType | string): MediaType {
  const type = MediaType.parse(contentType);
  if (!type.isConcrete) throw new TypeError(`Name one type, not the range ${type}.`);
  return type;
}
