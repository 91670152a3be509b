import { isJson } from "@freshet/client-core/engine";
import type { ParamStyle, ParamStyles } from "@freshet/http-core";
import { styleOf } from "@freshet/http-core/support";
import type { Endpoint } from "./endpoint.js";

/** One style for all is meant for the query and the form. A header, cookie or part has to be named. */
export function namedStyles({ styles }: Endpoint): Exclude<ParamStyles, ParamStyle> {
  return typeof styles === "object" ? styles : {};
}

export function headerStyle(name: string, endpoint: Endpoint): ParamStyle | undefined {
  const styles = Object.entries(namedStyles(endpoint));
  return styles.find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
}

export function partStyle(name: string, endpoint: Endpoint): ParamStyle | undefined {
  return isJson(endpoint.partTypes.get(name)) ? "json" : styleOf(name, namedStyles(endpoint));
}
