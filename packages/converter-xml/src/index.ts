export type { XmlConverterOptions } from "./options.js";
export { xmlConverter } from "./xml-converter.js";
