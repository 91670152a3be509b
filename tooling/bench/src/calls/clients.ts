import { gunzipSync } from "node:zlib";
import type { Interceptor } from "@freshet/client-fluent";
import type { Pet } from "../payloads.js";
import type { Scenario } from "./scenarios.js";

/** Gives the parsed reply. An error status is thrown, or returned as a number, as suits the client. */
export type Call = (id: number) => PromiseLike<Pet | number>;

/** Each imports its own library, so that a process loads no other. */
type Client = (origin: string, scenario: Scenario) => Promise<Call>;

const JSON_HEADERS = { "content-type": "application/json" };

function parse(bytes: Buffer, coding: unknown): Pet {
  return JSON.parse((coding === "gzip" ? gunzipSync(bytes) : bytes).toString());
}

function wireRequest({ body }: Scenario): {
  method: string;
  headers?: Record<string, string>;
  body?: string;
} {
  return body
    ? { method: "POST", headers: JSON_HEADERS, body: JSON.stringify(body) }
    : { method: "GET" };
}

const floor: Client = async (origin, scenario) => {
  const agent = new (await import("undici")).Agent();
  return (id) =>
    new Promise((resolve, reject) => {
      const { method, headers, body } = wireRequest(scenario);
      const chunks: Buffer[] = [];
      let status = 0;
      let coding: unknown;
      agent.dispatch(
        { origin, path: `/${scenario.folder}/${id}`, method, headers, body },
        {
          onRequestStart() {},
          onResponseStart(_, statusCode, replyHeaders) {
            status = statusCode;
            coding = replyHeaders["content-encoding"];
          },
          onResponseData: (_, chunk) => void chunks.push(chunk),
          onResponseEnd() {
            const reply = parse(
              chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks),
              coding,
            );
            resolve(status === 200 ? reply : status);
          },
          onResponseError: (_, error) => reject(error),
        },
      );
    });
};

function fluent(interceptors: Interceptor[]): Client {
  return async (baseUrl, { folder, body }) => {
    const { RestClient, json } = await import("@freshet/client-fluent");
    const client = RestClient.create({ baseUrl, interceptors });
    const template = `/${folder}/{id}`;
    if (body)
      return (id) => client.post().uri(template, id).body(body).retrieve().body(json<Pet>());
    return (id) => client.get().uri(template, id).retrieve().body(json<Pet>());
  };
}

export const CALL_CLIENTS = {
  "undici dispatch": floor,
  RestClient: fluent([]),
  "RestClient, 5 interceptors": fluent(
    Array.from({ length: 5 }, () => (request, next) => next(request)),
  ),
  "RestClient, 5 async ones": fluent(
    Array.from({ length: 5 }, () => async (request, next) => next(request)),
  ),
  async RestTemplate(baseUrl, { folder }) {
    const { RestTemplate, json } = await import("@freshet/client-template");
    const client = new RestTemplate({ baseUrl });
    const template = `/${folder}/{id}`;
    return (id) => client.getForObject(template, json<Pet>(), id);
  },
  async "WebClient, awaited"(baseUrl, { folder }) {
    const { WebClient, json } = await import("@freshet/client-reactive");
    const client = WebClient.create(baseUrl);
    const template = `/${folder}/{id}`;
    return (id) => client.get().uri(template, id).retrieve().bodyToMono(json<Pet>());
  },
  async "Declared interface"(baseUrl) {
    const { RestClient, json } = await import("@freshet/client-fluent");
    const { createClient, getExchange, httpInterface } = await import("@freshet/client-interface");
    const Pets = httpInterface(
      { url: "/pets" },
      { get: getExchange({ url: "/{id}", returns: json<Pet>() }) },
    );
    const pets = createClient(Pets, RestClient.create(baseUrl));
    return (id) => pets.get({ path: { id } });
  },
  async "undici.request"(origin, scenario) {
    const { request } = await import("undici");
    return async (id) => {
      const { statusCode, headers, body } = await request(
        `${origin}/${scenario.folder}/${id}`,
        wireRequest(scenario),
      );
      const coding = headers["content-encoding"];
      const reply = coding
        ? parse(Buffer.from(await body.arrayBuffer()), coding)
        : await body.json();
      return statusCode === 200 ? (reply as Pet) : statusCode;
    };
  },
  async fetch(origin, scenario) {
    return async (id) => {
      const response = await fetch(`${origin}/${scenario.folder}/${id}`, wireRequest(scenario));
      const reply = await response.json();
      return response.ok ? reply : response.status;
    };
  },
  async axios(baseURL, { folder, body }) {
    const client = (await import("axios")).default.create({ baseURL });
    return async (id) =>
      (await (body ? client.post(`/${folder}/${id}`, body) : client.get(`/${folder}/${id}`))).data;
  },
  async got(prefixUrl, { folder, body }) {
    const client = (await import("got")).default.extend({ prefixUrl });
    return (id) =>
      (body
        ? client.post(`${folder}/${id}`, { json: body })
        : client.get(`${folder}/${id}`)
      ).json<Pet>();
  },
  async ky(prefixUrl, { folder, body }) {
    const client = (await import("ky")).default.create({ prefixUrl });
    return (id) =>
      (body
        ? client.post(`${folder}/${id}`, { json: body })
        : client.get(`${folder}/${id}`)
      ).json<Pet>();
  },
} satisfies Record<string, Client>;
