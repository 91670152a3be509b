import { ts } from "ts-morph";
import { targetsOf } from "../program/load-targets.js";
import { type Access, callOf, isAccess, labelOf, memberName } from "../syntax/members.js";
import { isTelltale, TEMPLATE_METHODS } from "../template-methods.js";
import { OBSTACLES, type Obstacle } from "./obstacles.js";
import type { TemplateTypes } from "./template-types.js";
import { isComputed, keysOfProvider } from "./tokens.js";
import { originOf } from "./untyped-origin.js";

/** The steps and properties by which a container is given a value. */
const GIVING = /^(?:use(?:Value|Factory|Class)|to(?:Constant|Dynamic)Value)$/;

/**
 * A computed token may be any template's. That matters only where the code also treats an untyped
 * value as a template, or provides something else under it, so this collects both sides.
 */
export class ComputedTokens {
  readonly #checker: ts.TypeChecker;
  readonly #types: TemplateTypes;
  readonly #accesses: Access[] = [];
  readonly #fakes: ts.Node[] = [];
  /** Values that may take the place of any token's, and are no templates. */
  readonly #overrides: ts.Node[] = [];
  #isTakenFrom = false;
  #isGivenTo = false;

  constructor(checker: ts.TypeChecker, types: TemplateTypes) {
    this.#checker = checker;
    this.#types = types;
  }

  /** Looks at any node for a fake, and for a value that is provided under any token. */
  trace(node: ts.Node): void {
    if (ts.isObjectLiteralExpression(node)) {
      const names = node.properties.map(labelOf);
      const isFake = names.length > 0 && names.every((name) => TEMPLATE_METHODS.has(name));
      if (isFake || names.some(isTelltale)) this.#fakes.push(node);
      if (names.some((name) => GIVING.test(name))) this.#give(keysOfProvider(node));
    } else if (ts.isCallExpression(node) && isAccess(node.expression)) {
      const {
        expression: step,
        arguments: [value],
      } = node;
      const name = memberName(step) ?? "";
      const link = GIVING.test(name) ? step.expression : undefined;
      const [key] = link && ts.isCallExpression(link) ? link.arguments : [];
      this.#give(key ? [key] : []);
      // NestJS asks a mocker for each token that has no provider. A call, such as
      // `getRepositoryToken(Pet)`, makes a token of its own.
      const isBlind = key
        ? !ts.isCallExpression(key) && isComputed(key, this.#checker)
        : name === "useMocker";
      if (isBlind && value && !this.#types.gives(this.#checker.getTypeAtLocation(value)))
        this.#overrides.push(value);
    }
  }

  /** Notes that generic code, such as a container, gives a value to an untyped place. */
  take(call: ts.CallExpression): void {
    this.#isTakenFrom ||= this.#hasComputedKey(call);
  }

  /** Notes an access to an untyped value. */
  access(access: Access): void {
    const name = memberName(access);
    if (name === undefined ? callOf(access) : TEMPLATE_METHODS.has(name))
      this.#accesses.push(access);
  }

  /** The places that would break if the templates in containers moved. */
  hazards(files: readonly ts.SourceFile[]): (readonly [ts.Node, Obstacle])[] {
    const fakes = this.#isGivenTo && this.#overrides.length === 0 ? this.#fakes : [];
    return [
      ...this.#accesses
        .filter((access) => this.#mayBeOnTemplate(access, files))
        .map((at) => [at, OBSTACLES.computedToken] as const),
      ...this.#overrides.map((at) => [at, OBSTACLES.blindOverride] as const),
      ...fakes.map((at) => [at, OBSTACLES.otherProvider] as const),
    ];
  }

  #mayBeOnTemplate(access: Access, files: readonly ts.SourceFile[]): boolean {
    const name = memberName(access);
    const call = callOf(access);
    const url = call?.arguments[0];
    // A telltale call is reported in any case, and no method takes a record first.
    if (call && (!url || isTelltale(name ?? "") || ts.isObjectLiteralExpression(url))) return false;

    const { calls, names, specifiers } = originOf(access.expression, this.#checker);
    // A module that is called, as supertest is, makes things of its own.
    const isFromPackage =
      names.get("default") ||
      specifiers.some((each) => !files.some(targetsOf(each, this.#checker)));
    if (isFromPackage) return false;
    const isPlainCall = call !== undefined && name !== undefined;
    return (isPlainCall && this.#isTakenFrom) || calls.some((each) => this.#hasComputedKey(each));
  }

  #give([key]: readonly ts.Expression[]): void {
    this.#isGivenTo ||= key !== undefined && isComputed(key, this.#checker);
  }

  #hasComputedKey({ arguments: [key] }: ts.CallExpression): boolean {
    return key !== undefined && isComputed(key, this.#checker);
  }
}
