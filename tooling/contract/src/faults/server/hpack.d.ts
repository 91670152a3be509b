declare module "hpack.js" {
  import type { Duplex } from "node:stream";

  type Table = { table: { size: number } };
  const hpack: {
    compressor: { create(options: Table): Duplex };
    decompressor: { create(options: Table): Duplex & { execute(): void } };
  };
  export default hpack;
}
