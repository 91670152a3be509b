// One call in a new process. It prints the milliseconds from the first import to the parsed reply.

const [client, origin] = process.argv.slice(2) as [keyof typeof CLIENTS, string];

const CLIENTS = {
  async RestClient(): Promise<unknown> {
    const { RestClient } = await import("@freshet/client-fluent");
    return RestClient.create(origin).get().uri("/pets/{id}", 7).retrieve().body();
  },
  fetch: async (): Promise<unknown> => (await fetch(`${origin}/pets/7`)).json(),
  axios: async (): Promise<unknown> =>
    (await (await import("axios")).default.get(`${origin}/pets/7`)).data,
};

const start = performance.now();
const pet = (await CLIENTS[client]()) as { id: number };
const elapsed = performance.now() - start;
if (pet.id !== 7) throw new Error(`${client} got the wrong reply.`);
process.stdout.write(String(elapsed), () => process.exit());

export {};
