import type { Client } from "@freshet/client-core";
import { engineOf } from "@freshet/client-core/engine";
import type { QueryParams } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { type Check, check, checkOptions, isListOf, oneOf } from "../checks.js";

/** Options of `clientCredentials`. */
export interface ClientCredentialsOptions {
  /** The token endpoint. It is sent as it is, and is no template. */
  readonly tokenUrl: string | URL;
  /** The id that the authorization server knows this program by. */
  readonly clientId: string;
  /** The secret that goes with the id. */
  readonly clientSecret: string;
  /** The scopes to ask for. */
  readonly scope?: string | readonly string[] | undefined;
  /** More fields for the token request, such as `audience` or `resource`. */
  readonly params?: QueryParams | undefined;
  /** Where the id and the secret go: in a Basic header, which is the default, or in the form. */
  readonly authMethod?: "client_secret_basic" | "client_secret_post" | undefined;
  /** The client that sends the token requests, as for a proxy, a private CA or retries. */
  readonly client?: Client | undefined;
}

const TEXT: Check = [
  (value) => typeof value === "string" && value !== "",
  "a string that is not empty",
];
const ENDPOINT: Check = [
  (value) => /^https?:\/\//i.test(String(value)) && URL.canParse(String(value)),
  "an absolute http or https URL",
];

export function checkCredentialOptions(options: ClientCredentialsOptions): void {
  const required = { tokenUrl: ENDPOINT, clientId: TEXT, clientSecret: TEXT };
  checkOptions("clientCredentials", options, {
    ...required,
    scope: [
      (value) => typeof value === "string" || isListOf(value, TEXT[0]),
      "a string, or a list of them",
    ],
    params: [(value) => /^(?:Object|URLSearchParams)$/.test(kindOf(value)), "a record"],
    authMethod: oneOf("client_secret_basic", "client_secret_post"),
    client: [
      (value) => engineOf(value) !== undefined,
      "a RestClient, a RestTemplate or a WebClient",
    ],
  });
  for (const [name, test] of Object.entries(required))
    check("clientCredentials", name, options[name as keyof typeof required], test);
}
