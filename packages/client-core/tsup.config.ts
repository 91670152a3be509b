import { libraryBuild } from "@freshet/config/tsup";

export default libraryBuild(
  ["index", "engine"],
  ["undici"],
  ["fetch"],
  ["platform-node"],
  ["platform-web"],
);
