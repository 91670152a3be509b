import { formConverter } from "./form-converter.js";
import { jsonConverter } from "./json-converter.js";
import type { MessageConverter } from "./message-converter.js";

export const BUILT_IN_CONVERTERS: readonly MessageConverter[] = [jsonConverter(), formConverter];
