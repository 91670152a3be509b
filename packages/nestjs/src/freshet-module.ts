import type { Client } from "@freshet/client-core";
import { RestClient } from "@freshet/client-fluent";
import { createClient } from "@freshet/client-interface";
import { type DynamicModule, type FactoryProvider, Module } from "@nestjs/common";
import type { FactoryOptions, FreshetAsyncOptions, FreshetOptions } from "./options.js";
import { FreshetRegistryModule, Registry } from "./registry.js";
import { clientToken, DEFAULT_NAME, interfaceToken } from "./tokens.js";

/**
 * Provides a named client, and the declared interfaces that send through it, to every module of an
 * application. The client closes when the application does.
 *
 * @example
 * Module({ imports: [FreshetModule.register({ name: "pets", baseUrl, interfaces: [Pets] })] });
 */
// biome-ignore lint/complexity/noStaticOnlyClass: NestJS knows a module by its class
export class FreshetModule {
  /** Registers a client with these options. */
  static register({ name, interfaces, client, ...options }: FreshetOptions): DynamicModule {
    return FreshetModule.registerAsync({ name, interfaces, client, useFactory: () => options });
  }

  /** Registers a client whose options come from other providers, such as a `ConfigService`. */
  static registerAsync(options: FreshetAsyncOptions): DynamicModule {
    const {
      name = DEFAULT_NAME,
      interfaces = [],
      imports = [],
      inject = [],
      client,
      useFactory,
      ...others
    } = options;
    const token = clientToken(name);
    const [unknown] = Object.keys(others);
    if (unknown !== undefined || typeof useFactory !== "function") {
      throw new TypeError(
        `registerAsync() for "${name}" takes the client's options${unknown ? `, such as ${unknown},` : ""} from the function useFactory.`,
      );
    }
    // A provider of its own, which stays when a test overrides the client.
    const claim: FactoryProvider = {
      provide: Symbol(`FreshetName(${name})`),
      inject: [Registry],
      useFactory: (registry: Registry) => registry.claim(name, interfaces),
    };
    const offered: FactoryProvider[] = [
      {
        provide: token,
        inject: [Registry, ...inject],
        async useFactory(registry: Registry, ...injected: never[]) {
          const made = create(name, { client, ...(await options.useFactory(...injected)) });
          registry.closeAtShutdown(made);
          return made;
        },
      },
      ...interfaces.map((definition) => ({
        provide: interfaceToken(definition),
        inject: [token],
        useFactory: (via: Client) => createClient(definition, via),
      })),
    ];
    return {
      module: FreshetModule,
      global: true,
      imports: [FreshetRegistryModule, ...imports],
      providers: [claim, ...offered],
      exports: offered.map(({ provide }) => provide),
    };
  }
}
Module({})(FreshetModule);

function create(name: string, { client = RestClient, ...options }: FactoryOptions): Client {
  try {
    if ("interfaces" in options || "name" in options)
      throw new TypeError("NestJS needs name and interfaces early, so put them beside useFactory.");
    if (typeof client?.create !== "function")
      throw new TypeError("Invalid client: expected RestClient or WebClient.");
    return client.create(options);
  } catch (cause) {
    throw new TypeError(`Cannot make the Freshet client "${name}". ${(cause as Error).message}`, {
      cause,
    });
  }
}
