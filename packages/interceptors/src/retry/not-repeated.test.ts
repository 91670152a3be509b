import { ClientResponse, ResourceAccessError } from "@freshet/client-core";
import { expect, it, vi } from "vitest";
import { restClient } from "../fixtures/clients.js";
import { retry } from "./retry.js";

function failingOnce(code: string) {
  const error = new ResourceAccessError("failed", { code });
  const inner = vi.fn().mockRejectedValueOnce(error).mockResolvedValue(ClientResponse.of());
  const interceptors = [retry({ delay: 0 }), inner];
  return { error, client: restClient({ baseUrl: "http://pets.test", interceptors }) };
}

it("does not retry when a certificate's signature cannot be verified", async () => {
  const { error, client } = failingOnce("UNABLE_TO_VERIFY_LEAF_SIGNATURE");
  await expect(client.get().retrieve().body()).rejects.toBe(error);
});

it("does not repeat a POST whose Idempotency-Key is empty", async () => {
  const { error, client } = failingOnce("ECONNRESET");
  await expect(client.post().header("Idempotency-Key", "").retrieve().body()).rejects.toBe(error);
});
