import { type ClientResponse, form, RestClientError } from "@freshet/client-core";
import {
  createEngine,
  defineError,
  type Engine,
  engineOf,
  isForm,
  type RequestSpec,
} from "@freshet/client-core/engine";
import { HttpHeaders } from "@freshet/http-core";
import { Echoes } from "@freshet/http-core/support";
import { TOKEN } from "./checked-token.js";
import type { ClientCredentialsOptions } from "./credential-options.js";

/** The token endpoint gave no access token. Its `status` and `url` are those of that endpoint. */
export class TokenError extends RestClientError {
  static {
    defineError(TokenError, "TokenError");
  }

  /** The server's `error`, such as `"invalid_client"`. */
  declare readonly error?: string;
  /** The server's `error_description`. */
  declare readonly errorDescription?: string;
}

type Fields = Readonly<Record<string, unknown>>;

const LONGEST_DESCRIPTION = 500;

/** Asks an authorization server for tokens. */
export class TokenEndpoint {
  readonly #engine: Engine;
  readonly #spec: RequestSpec;
  readonly #echoes = new Echoes();

  constructor(options: ClientCredentialsOptions) {
    const { tokenUrl, clientId, clientSecret, scope, params = {}, authMethod, client } = options;
    // RFC 6749 §2.3.1 has both encoded as in a form, before they are joined.
    const basic = btoa(`${formEncoded(clientId)}:${formEncoded(clientSecret)}`);
    const isPosted = authMethod === "client_secret_post";
    const fields = new URLSearchParams(String(form(params)));
    const scopes = [scope ?? []].flat().join(" ");
    if (!fields.has("grant_type")) fields.set("grant_type", "client_credentials");
    if (scopes) fields.set("scope", scopes);
    if (isPosted) {
      fields.set("client_id", clientId);
      fields.set("client_secret", clientSecret);
    }
    this.#spec = {
      method: "POST",
      uri: new URL(tokenUrl),
      headers: new HttpHeaders({
        accept: "application/json",
        authorization: isPosted ? undefined : `Basic ${basic}`,
      }),
      body: form(fields),
    };
    // A redirect could carry the form, and the secret in it, to another origin.
    const given = engineOf(client);
    this.#engine =
      given?.derive({ ...given.options, maxRedirects: 0 }) ?? createEngine({ maxRedirects: 0 });
    for (const secret of [basic, clientSecret]) this.#echoes.add(secret);
  }

  /** A token, and the milliseconds for which it holds. */
  request(): Promise<{ token: string; lifetime: number }> {
    return this.#engine.exchange(this.#spec, async (_, response) => {
      const fields = await fieldsIn(response);
      const fault = faultIn(response.status, fields);
      if (fault) throw this.#refusal(response, fields, fault);
      const seconds = Number.parseFloat(String(fields.expires_in));
      return {
        token: fields.access_token as string,
        lifetime: seconds >= 0 ? seconds * 1000 : Infinity,
      };
    });
  }

  #refusal({ status, url }: ClientResponse, fields: Fields, fault: string): TokenError {
    const [error, errorDescription] = [fields.error, fields.error_description].map((text) =>
      typeof text === "string" ? this.#safe(text) : undefined,
    );
    const shownUrl = url.origin + url.pathname;
    const reason = [error, errorDescription].filter(Boolean).join(": ") || fault;
    return Object.assign(
      new TokenError(`POST ${shownUrl}: no access token (status ${status}). ${reason}`),
      { method: "POST", url: shownUrl, status, error, errorDescription },
    );
  }

  #safe(text: string): string {
    return this.#echoes.hide(text, { length: LONGEST_DESCRIPTION }).replace(/[\p{Cc}\s]+/gu, " ");
  }
}

function formEncoded(text: string): string {
  return String(form({ "": text })).slice(1);
}

/** No error quotes the body, which may hold a token. */
async function fieldsIn(response: ClientResponse): Promise<Fields> {
  const text = await response.text();
  try {
    return Object(JSON.parse(text));
  } catch {
    return isForm(response.headers.contentType)
      ? Object.fromEntries(new URLSearchParams(text))
      : {};
  }
}

function faultIn(status: number, { access_token, token_type }: Fields): string | undefined {
  if (status >= 300 && status < 400) return "A redirect is not followed, so correct tokenUrl.";
  if (status >= 400) return "The reply gives no reason.";
  if (!TOKEN[0](access_token)) return "The reply has no valid access_token.";
  return /^(?:dpop|mac|n_a)$/i.test(String(token_type))
    ? "Its token_type is not Bearer."
    : undefined;
}
