import type { HttpMethod } from "@freshet/http-core";

/** Whether a redirect asks for a GET of another resource, and not for the same request elsewhere. */
export function becomesGet(status: number, { name }: HttpMethod): boolean {
  return status === 303 ? name !== "HEAD" : (status === 301 || status === 302) && name === "POST";
}
