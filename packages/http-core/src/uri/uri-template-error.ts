import { brand } from "../brand.js";

/** A template, a base URL or a variable from which no request URL can be made. */
export class UriTemplateError extends Error {
  static {
    brand(UriTemplateError, "UriTemplateError");
    UriTemplateError.prototype.name = "UriTemplateError";
  }
}

/** Quotes a template or URL for a message, without its userinfo and its literal query values. */
export function quoteTemplate(template: string): string {
  const shown = template
    .slice(0, 300)
    .replace(/^([^/?#]*\/\/)?[^/?#]*:[^/?#]*@|^([^/?#]*\/\/)[^/?#]*@/, "$1$2")
    .replace(/([?&][^?&=]*=)[^&{]+/g, "$1…");
  return JSON.stringify(shown);
}
