import { ts } from "ts-morph";
import { localDeclaration } from "../program/symbols.js";
import { type Access, callOf, isAccess, memberName } from "../syntax/members.js";
import { importedFrom } from "../syntax/module-loads.js";
import { unwrapped } from "../syntax/wrappers.js";
import { isTelltale, TEMPLATE_METHODS } from "../template-methods.js";
import type { Groups } from "./groups.js";
import { OBSTACLES } from "./obstacles.js";
import { isUntyped } from "./type-parts.js";

/**
 * Where types give out, names are the only evidence left. This matches the names that untyped code
 * uses against those under which a template could have come there.
 */
export class UntypedCode {
  readonly #checker: ts.TypeChecker;
  /** The first place where each member is read from an untyped object. */
  readonly #reads = new Map<string, ts.Node>();
  /** The first untyped template call on each name. */
  readonly #receivers = new Map<string, ts.Node>();
  /** Each `let name;` that is read without a type, as it is in a closure. */
  readonly #variableReads = new Set<ts.Node>();
  readonly #assigned: [variable: ts.Node, lose: () => void][] = [];
  readonly #suspects: ts.Node[] = [];
  readonly #exposed = new Map<ts.Node, string>();
  readonly #shared = new Map<ts.Node, string>();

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

  /** Notes an access to an object whose type is unknown. */
  access(access: Access): void {
    const name = memberName(access);
    if (name === undefined) return;
    this.read(name, access);
    // The fluent `delete()` and `put()` take no arguments.
    if (!TEMPLATE_METHODS.has(name) || !callOf(access)?.arguments.length) return;

    if (isTelltale(name)) this.#suspects.push(access);
    const receiver = unwrapped(access.expression);
    const callee = ts.isCallExpression(receiver) ? receiver.expression : receiver;
    const isOfUnknownObject =
      isAccess(callee) && isUntyped(this.#checker.getTypeAtLocation(callee.expression));
    const member = isOfUnknownObject && isTelltale(name) ? memberName(callee) : undefined;
    const known = member ?? (ts.isIdentifier(callee) ? this.#importedName(callee) : undefined);
    if (known !== undefined && !this.#receivers.has(known)) this.#receivers.set(known, access);
  }

  /** Notes a class member that has a template, in an object that untyped code got hold of. */
  expose(slot: ts.Node, name: string): void {
    this.#exposed.set(slot, name);
  }

  /** Notes a property or an export that has a template. An unresolved import may lead to it. */
  share(slot: ts.Node, name: string): void {
    this.#shared.set(slot, name);
  }

  /** Pins the templates whose names match, and reports calls that can only be template calls. */
  settle(groups: Groups, isEditable: (node: ts.Node) => boolean): void {
    for (const [variable, lose] of this.#assigned) {
      if (this.#variableReads.has(variable)) lose();
    }
    for (const [slot, name] of this.#exposed) {
      const read = this.#reads.get(name);
      if (read) groups.pin(slot, OBSTACLES.typeLost, read);
    }
    for (const [slot, name] of this.#shared) {
      const call = this.#receivers.get(name);
      if (call) groups.pin(slot, OBSTACLES.untypedReceiver, call);
    }
    for (const call of this.#suspects.filter(isEditable)) {
      groups.pin(call, OBSTACLES.untypedReceiver);
    }
  }

  #importedName(local: ts.Identifier): string | undefined {
    const declaration = localDeclaration(local, this.#checker);
    if (!declaration || !importedFrom(declaration)) return undefined;
    if (!ts.isImportSpecifier(declaration) && !ts.isBindingElement(declaration)) return "default";
    return (declaration.propertyName ?? declaration.name).getText();
  }
}
