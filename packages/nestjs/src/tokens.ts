import type { AnyInterface } from "@freshet/client-interface";
import { Inject } from "@nestjs/common";

export const DEFAULT_NAME = "default";

const interfaceTokens = new WeakMap<AnyInterface, symbol>();

/**
 * The token of a registered client. NestJS prints it if there is none of that name.
 *
 * @example
 * Test.createTestingModule({ imports: [AppModule] }).overrideProvider(clientToken("pets")).useValue(client);
 */
export function clientToken(name: string = DEFAULT_NAME): string {
  if (typeof name === "string" && name !== "") return `FreshetClient(${name})`;
  throw new TypeError('A client\'s name is a string that is not empty, such as "pets".');
}

/**
 * The token of a declared interface's client.
 *
 * @example
 * Test.createTestingModule({ imports: [AppModule] }).overrideProvider(interfaceToken(Pets)).useValue(fake);
 */
export function interfaceToken(definition: AnyInterface): symbol {
  const token =
    interfaceTokens.get(definition) ?? Symbol(`FreshetInterface(${describe(definition)})`);
  interfaceTokens.set(definition, token);
  return token;
}

/**
 * Injects the client of this name.
 *
 * @example
 * constructor(@InjectClient("pets") private readonly client: RestClient) {}
 */
export function InjectClient(name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(clientToken(name));
}

/**
 * Injects the client of a declared interface.
 *
 * @example
 * constructor(@InjectInterface(Pets) private readonly pets: InterfaceClient<typeof Pets>) {}
 */
export function InjectInterface(definition: AnyInterface): PropertyDecorator & ParameterDecorator {
  return Inject(interfaceToken(definition));
}

/** A definition has no name, so its URL and its first methods stand for it. */
export function describe(definition: AnyInterface): string {
  if (!definition?.methods || !definition.shared) {
    throw new TypeError(
      "Expected a definition from httpInterface(). If it is undefined, look for a cycle of imports.",
    );
  }
  const names = Object.keys(definition.methods);
  const shown = names.length > 3 ? [...names.slice(0, 3), "…"] : names;
  return `${definition.shared.url ?? ""} { ${shown.join(", ")} }`.trim();
}
