export { FreshetModule } from "./freshet-module.js";
export type { FreshetAsyncOptions, FreshetOptions } from "./options.js";
export { clientToken, InjectClient, InjectInterface, interfaceToken } from "./tokens.js";
