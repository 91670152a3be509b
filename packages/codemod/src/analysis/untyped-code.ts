import { ts } from "ts-morph";
import { type Access, callOf, memberName } from "../syntax/members.js";
import { isTelltale, TEMPLATE_METHODS } from "../template-methods.js";
import type { Groups } from "./groups.js";
import { OBSTACLES, type Obstacle } from "./obstacles.js";
import { alternativesOf, isUntyped, isVacant } from "./type-parts.js";
import { originOf, type Root } from "./untyped-origin.js";

/** A place where untyped code may have a template, and what to say about it. */
type Use = readonly [at: ts.Node, obstacle: Obstacle];

/**
 * Where types give out, names are the only evidence left. This matches the names that untyped code
 * uses against those under which a template could have come there.
 */
export class UntypedCode {
  readonly #checker: ts.TypeChecker;
  /** The first place where each member is read from an untyped object. */
  readonly #reads = new Map<string, ts.Node>();
  /** The first place where each member is read from an object that does not declare it. */
  readonly #undeclared = new Map<string, ts.Node>();
  /** The first place where a value that came by each name is treated like a template. */
  readonly #uses = new Map<string, Use>();
  /** The same for values that came by a computed name. */
  readonly #computed = new Map<Root, Use>();
  /** Each `let name;` that is read without a type, as it is in a closure. */
  readonly #variableReads = new Set<ts.Node>();
  readonly #assigned: [variable: ts.Node, lose: () => void][] = [];
  readonly #suspects: Use[] = [];
  readonly #exposed = new Map<ts.Node, string>();
  readonly #members: [slot: ts.Node, name: string][] = [];
  readonly #exports: [slot: ts.Node, name: string][] = [];
  #loadsAnyModule = false;

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  /** Notes that untyped code reads a member. */
  read(name: string, at: ts.Node): void {
    if (!this.#reads.has(name)) this.#reads.set(name, at);
  }

  /** Notes that a `let name;` is read where the compiler does not know what it has. */
  readVariable(variable: ts.Node): void {
    this.#variableReads.add(variable);
  }

  /** Notes an assignment to a `let name;`, and what to do should the variable be read untyped. */
  assignVariable(variable: ts.Node, lose: () => void): void {
    this.#assigned.push([variable, lose]);
  }

  /**
   * Notes a read of a member that the object is not known to have. A base class or a mixin reads
   * like that what a subclass provides.
   */
  readIfUndeclared(object: ts.Expression, type: ts.Type, name: string, at: ts.Node): void {
    // A private name cannot be used without a declaration.
    if (name.startsWith("#")) return;
    const isUndeclared = isUntyped(type)
      ? object.kind === ts.SyntaxKind.ThisKeyword
      : !isVacant(type) &&
        alternativesOf(this.#checker.getApparentType(type)).every(
          (part) => !part.getProperty(name) && !part.getStringIndexType(),
        );
    if (isUndeclared && !this.#undeclared.has(name)) this.#undeclared.set(name, at);
  }

  /** Notes an access to an object whose type is unknown. */
  access(access: Access): void {
    const name = memberName(access);
    if (name === undefined) return;
    this.read(name, access);
    // The fluent `delete()` and `put()` take no arguments.
    if (!TEMPLATE_METHODS.has(name) || !callOf(access)?.arguments.length) return;

    if (isTelltale(name)) this.#suspects.push([access, OBSTACLES.untypedReceiver]);
    this.#use(access.expression, OBSTACLES.untypedReceiver, access);
  }

  /** Notes an `in` on an object whose type is unknown. */
  test(test: ts.BinaryExpression): void {
    if (!ts.isStringLiteralLike(test.left) || !isTelltale(test.left.text)) return;
    this.#suspects.push([test, OBSTACLES.memberTest]);
    this.#use(test.right, OBSTACLES.memberTest, test);
  }

  /** Notes that an untyped function is given a template. It may be one that takes templates. */
  pass(callee: ts.Expression): void {
    this.#use(callee, OBSTACLES.typeLost, callee);
  }

  /** Notes that a module is loaded by a computed name, which puts every export within reach. */
  loadAnyModule(): void {
    this.#loadsAnyModule = true;
  }

  /** Notes a class member that has a template, in an object that untyped code got hold of. */
  expose(slot: ts.Node, name: string): void {
    this.#exposed.set(slot, name);
  }

  /** Notes a property that has a template. */
  share(slot: ts.Node, name: string): void {
    this.#members.push([slot, name]);
  }

  /** Notes an export that has a template. An unresolved import may lead to it. */
  export(slot: ts.Node, name: string): void {
    this.#exports.push([slot, name]);
  }

  /** Pins the templates whose names match, and reports what can only be meant for a template. */
  settle(groups: Groups, isEditable: (node: ts.Node) => boolean): void {
    const hold = (slot: ts.Node, use: Use | undefined): void => {
      if (use) groups.pin(slot, use[1], use[0]);
    };
    const readAt = (at: ts.Node | undefined): Use | undefined =>
      at && [at, OBSTACLES.untypedMember];

    for (const [variable, lose] of this.#assigned) {
      if (this.#variableReads.has(variable)) lose();
    }
    for (const [slot, name] of this.#exposed) {
      const read = this.#reads.get(name);
      hold(slot, read ? [read, OBSTACLES.typeLost] : this.#computed.get("other"));
    }
    for (const [slot, name] of this.#members) {
      const use = this.#uses.get(name) ?? readAt(this.#undeclared.get(name));
      hold(slot, use ?? this.#computed.get("this"));
    }
    for (const [slot, name] of this.#exports) {
      const read = this.#loadsAnyModule ? this.#reads.get(name) : undefined;
      hold(slot, this.#uses.get(name) ?? readAt(read) ?? this.#computed.get("module"));
    }
    for (const use of this.#suspects) {
      if (isEditable(use[0])) hold(use[0], use);
    }
  }

  /** Notes the names that an untyped value came by, now that it is treated like a template. */
  #use(value: ts.Expression, obstacle: Obstacle, at: ts.Node): void {
    const { names, computedOn } = originOf(value, this.#checker);
    for (const name of names) {
      if (!this.#uses.has(name)) this.#uses.set(name, [at, obstacle]);
    }
    for (const root of computedOn) {
      if (!this.#computed.has(root)) this.#computed.set(root, [at, obstacle]);
    }
  }
}
