/** What an argument of a template method is for. */
export type Role = "url" | "method" | "body" | "type" | "request" | "callback" | "extractor";

/** How one template method is spelled with the fluent client. */
export interface TemplateMethod {
  /** The arguments that come before the URI variables. */
  readonly roles: readonly Role[];
  /** The first step of the chain. */
  readonly first: string;
  /** The step after `retrieve()`. */
  readonly last: "body" | "toEntity" | "toBodilessEntity" | "extract";
  /** The part of a bodiless entity that the method resolves to. With none, it is `undefined`. */
  readonly picks?: string;
}

const last = "toBodilessEntity";

/** The methods of `RestTemplate` that send a request. */
export const TEMPLATE_METHODS: ReadonlyMap<string, TemplateMethod> = new Map(
  Object.entries<TemplateMethod>({
    getForObject: { roles: ["url", "type"], first: "get", last: "body" },
    getForEntity: { roles: ["url", "type"], first: "get", last: "toEntity" },
    postForObject: { roles: ["url", "body", "type"], first: "post", last: "body" },
    postForEntity: { roles: ["url", "body", "type"], first: "post", last: "toEntity" },
    patchForObject: { roles: ["url", "body", "type"], first: "patch", last: "body" },
    postForLocation: { roles: ["url", "body"], first: "post", last, picks: "location" },
    headForHeaders: { roles: ["url"], first: "head", last, picks: "headers" },
    optionsForAllow: { roles: ["url"], first: "options", last, picks: "headers.allow" },
    put: { roles: ["url", "body"], first: "put", last },
    delete: { roles: ["url"], first: "delete", last },
    exchange: { roles: ["url", "method", "body", "type"], first: "method", last: "toEntity" },
    execute: {
      roles: ["url", "method", "callback", "extractor"],
      first: "method",
      last: "extract",
    },
  }),
);

/** The overload of `exchange` that takes a `RequestEntity`. */
export const EXCHANGE_ENTITY: TemplateMethod = {
  roles: ["request", "type"],
  first: "request",
  last: "toEntity",
};

/** Whether a method's name alone gives a template away: `getForObject` does, `delete` does not. */
export function isTelltale(name: string): boolean {
  return TEMPLATE_METHODS.has(name) && name.includes("For");
}
