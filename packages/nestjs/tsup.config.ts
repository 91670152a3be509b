import { libraryBuild } from "@freshet/config/tsup";

export default libraryBuild(["index"]);
