import { libraryBuild } from "@freshet/config/tsup";

export default libraryBuild(
  ["index", "engine"],
  ["undici"],
  ["fetch"],
  ["node-http"],
  ["platform-node"],
  ["platform-web"],
);
