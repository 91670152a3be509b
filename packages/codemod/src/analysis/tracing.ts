import type { ts } from "ts-morph";
import type { ComputedTokens } from "./computed-tokens.js";
import type { Containers } from "./containers.js";
import type { Groups } from "./groups.js";
import type { TemplateTypes } from "./template-types.js";
import type { UntypedCode } from "./untyped-code.js";

/** What each part of the analysis reads from and writes to. */
export interface Tracing {
  readonly checker: ts.TypeChecker;
  readonly types: TemplateTypes;
  readonly groups: Groups;
  readonly containers: Containers;
  readonly computedTokens: ComputedTokens;
  readonly untyped: UntypedCode;
}
