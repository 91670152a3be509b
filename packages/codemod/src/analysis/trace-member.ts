import type { ts } from "ts-morph";
import { parseCall, type TemplateCall } from "../calls/template-call.js";
import type { Codebase } from "../program/load-codebase.js";
import { accessOn, callOf, memberName, memberTestOn } from "../syntax/members.js";
import { TEMPLATE_METHODS } from "../template-methods.js";
import { OBSTACLES } from "./obstacles.js";
import { isDoubled } from "./test-doubles.js";
import type { Tracing } from "./tracing.js";
import { alternativesOf } from "./type-parts.js";

/** Looks at what is done with a template, and gives the call if it is one that can be rewritten. */
export function traceMember(
  receiver: ts.Expression,
  type: ts.Type,
  { checker, types, groups }: Tracing,
  codebase: Codebase,
): TemplateCall | undefined {
  if (memberTestOn(receiver)) groups.pin(receiver, OBSTACLES.memberTest);
  const access = accessOn(receiver);
  if (!access) return undefined;

  const name = memberName(access);
  if (name === "close" || access.getText().endsWith("[Symbol.asyncDispose]")) return undefined;
  const alternatives = alternativesOf(checker.getBaseConstraintOfType(type) ?? type);
  const call = callOf(access);
  const method = TEMPLATE_METHODS.get(name ?? "");

  if (!alternatives.every((part) => types.isTemplateLike(part))) {
    groups.pin(receiver, OBSTACLES.standIn);
  } else if (!alternatives.every((part) => types.isTemplate(part))) {
    // A subclass has been reported where it is declared.
    const isDeclared = alternatives.some((part) => types.slotsOf(part.getSymbol()).length > 0);
    if (isDeclared) groups.keep(receiver);
    else groups.pin(receiver, isDoubled(access) ? OBSTACLES.testDouble : OBSTACLES.derivedType);
  } else if (!method) {
    groups.pin(receiver, OBSTACLES.unknownMember);
  } else if (!call) {
    groups.pin(receiver, isDoubled(access) ? OBSTACLES.testDouble : OBSTACLES.methodAsValue);
  } else {
    const parsed = parseCall(call, access, method, codebase);
    if (typeof parsed !== "string") return parsed;
    groups.pin(receiver, OBSTACLES[parsed]);
  }
  return undefined;
}
