import type { Client } from "@freshet/client-core";
import type { AnyInterface } from "@freshet/client-interface";
import { Global, Module, type OnApplicationShutdown } from "@nestjs/common";
import { describe } from "./tokens.js";

/** The clients of one application. NestJS would let a second provider of a token win in silence. */
export class Registry implements OnApplicationShutdown {
  readonly #names = new Set<string>();
  readonly #owners = new Map<AnyInterface, string>();
  readonly #clients: Client[] = [];

  claim(name: string, interfaces: readonly AnyInterface[]): void {
    if (this.#names.has(name)) {
      throw new Error(
        `The Freshet client "${name}" is registered twice. Register it once, as every module can inject it, or give one another name.`,
      );
    }
    this.#names.add(name);
    for (const definition of interfaces) {
      const owner = this.#owners.get(definition) ?? name;
      if (owner !== name) {
        throw new Error(
          `The interface ${describe(definition)} is registered with both "${owner}" and "${name}". Keep one, or use createClient() on the other's client.`,
        );
      }
      this.#owners.set(definition, name);
    }
  }

  closeAtShutdown(client: Client): void {
    this.#clients.push(client);
  }

  /** The last hook, so that requests in flight and other providers' hooks can still make calls. */
  async onApplicationShutdown(): Promise<void> {
    await Promise.all(this.#clients.map((client) => client.close()));
  }
}

/** Global, as NestJS shuts those modules down last. */
export class FreshetRegistryModule {}
Module({ providers: [Registry], exports: [Registry] })(FreshetRegistryModule);
Global()(FreshetRegistryModule);
