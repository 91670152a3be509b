import { RestClient } from "@freshet/client-fluent";
import { bearerAuth, logging, retry } from "@freshet/interceptors";
import { z } from "zod";
import { heading, indented, show } from "../show.js";

const Token = z.object({ access_token: z.string() }).transform((reply) => reply.access_token);

export async function interceptorsChapter(baseUrl: string): Promise<void> {
  heading("Interceptors");
  await using client = RestClient.create(baseUrl);
  const print = (entry: string): void => console.log(indented(entry));
  const logger = { debug: print, info: print, warn: print, error: print };

  await show("A stale token and a flaky endpoint, in one call", () => {
    const refresh = (): Promise<string> => client.post().uri("/tokens").retrieve().body(Token);
    const billing = client
      .mutate()
      .interceptor(retry())
      .interceptor(bearerAuth({ token: "stale-token", refresh }))
      .interceptor(logging({ logger }))
      .build();
    return billing.get().uri("/billing").query({ api_key: "secret" }).retrieve().body();
  });
}
