import type { Client, ClientOptions } from "@freshet/client-core";
import type { AnyInterface } from "@freshet/client-interface";
import type { FactoryProvider, ModuleMetadata } from "@nestjs/common";

/** What NestJS has to know of a client before any factory runs. */
export interface Registration {
  /** What `@InjectClient(name)` asks for. The default is `"default"`, which `@InjectClient()` gets. */
  readonly name?: string | undefined;
  /** The declared interfaces that send through this client, for `@InjectInterface`. */
  readonly interfaces?: readonly AnyInterface[] | undefined;
  /** The kind of client: `RestClient`, which is the default, or `WebClient`. */
  readonly client?: { create(options: ClientOptions): Client } | undefined;
}

/** The options of `FreshetModule.register`: a name and interfaces, and the options of any client. */
export interface FreshetOptions extends Registration, ClientOptions {}

/** The options of `FreshetModule.registerAsync`. */
export interface FreshetAsyncOptions extends Registration {
  /** The modules that provide what is injected. */
  readonly imports?: ModuleMetadata["imports"];
  /** The providers to pass to {@link useFactory}. */
  readonly inject?: FactoryProvider["inject"];
  /** Makes the client's options. */
  useFactory(...injected: never[]): FactoryOptions | Promise<FactoryOptions>;
}

export type FactoryOptions = ClientOptions & Pick<Registration, "client">;
