import { ts } from "ts-morph";
import { type LoadTargets, targetsOf } from "../program/load-targets.js";
import { type Access, callOf, memberName } from "../syntax/members.js";
import { isTelltale, TEMPLATE_METHODS } from "../template-methods.js";
import type { Groups } from "./groups.js";
import { OBSTACLES, type Obstacle } from "./obstacles.js";
import { alternativesOf, isUntyped, isVacant } from "./type-parts.js";
import { originOf, type Root } from "./untyped-origin.js";

/** A place where untyped code may have a template, and what to say about it. */
type Use = readonly [at: ts.Node, obstacle: Obstacle];

/** A use, with what its way tells about the templates that it can mean. */
interface Lead {
  readonly use: Use;
  /** Whether what it read was called, as a template cannot be. */
  readonly isCalled: boolean;
  readonly mayLoad: LoadTargets;
}

/** A property or an export that has a template. */
interface Shared {
  readonly slot: ts.Node;
  readonly name: string;
  /** Whether it is a template itself, and not a function or a container. */
  readonly isTemplate: boolean;
  /** The file that exports it, if it is an export. */
  readonly file?: ts.SourceFile | undefined;
}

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
  /** The places where a value that came by each name is treated like a template. */
  readonly #uses = new Map<string, Lead[]>();
  /** The same for values that came by a computed name. */
  readonly #computed = new Map<Root, Lead[]>();
  /** Each `let name;` that is read without a type, as it is in a closure. */
  readonly #variableReads = new Set<ts.Node>();
  readonly #assigned: [variable: ts.Node, lose: () => void][] = [];
  readonly #suspects: Use[] = [];
  readonly #exposed = new Map<ts.Node, string>();
  readonly #shared: Shared[] = [];
  readonly #computedLoads: LoadTargets[] = [];

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  /** The places that can only be meant for a template, though it is unknown for which. */
  get suspects(): readonly Use[] {
    return this.#suspects;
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
    this.use(access.expression, OBSTACLES.untypedReceiver, access);
  }

  /** Notes an `in` on an object whose type is unknown. */
  test(test: ts.BinaryExpression): void {
    if (!ts.isStringLiteralLike(test.left) || !isTelltale(test.left.text)) return;
    this.#suspects.push([test, OBSTACLES.memberTest]);
    this.use(test.right, OBSTACLES.memberTest, test);
  }

  /** Notes a load by a computed name, which puts the exports of the files that fit within reach. */
  load({ arguments: [specifier] }: ts.CallExpression): void {
    if (specifier) this.#computedLoads.push(targetsOf(specifier, this.#checker));
  }

  /** Notes that a fake takes the place of an export, in a module that the compiler cannot find. */
  replace(name: string, specifier: ts.Expression, at: ts.Node): void {
    const mayLoad = targetsOf(specifier, this.#checker);
    append(this.#uses, name, { use: [at, OBSTACLES.testDouble], isCalled: false, mayLoad });
  }

  /** Notes a class member that has a template, in an object that untyped code got hold of. */
  expose(slot: ts.Node, name: string): void {
    this.#exposed.set(slot, name);
  }

  /** Notes a property or an export that has a template. Untyped code may get it by its name. */
  share(shared: Shared): void {
    this.#shared.push(shared);
  }

  /** Pins the templates whose names match, and reports what can only be meant for a template. */
  settle(groups: Groups, isEditable: (node: ts.Node) => boolean): void {
    const hold = (slot: ts.Node, use: Use | undefined): void => {
      if (use) groups.pin(slot, use[1], use[0]);
    };

    for (const [variable, lose] of this.#assigned) {
      if (this.#variableReads.has(variable)) lose();
    }
    for (const [slot, name] of this.#exposed) {
      const read = this.#reads.get(name);
      hold(slot, read ? [read, OBSTACLES.typeLost] : this.#computed.get("other")?.[0]?.use);
    }
    for (const { slot, name, isTemplate, file } of this.#shared) {
      const first = (leads: readonly Lead[] = []): Use | undefined =>
        leads.find(({ isCalled, mayLoad }) => !(isCalled && isTemplate) && (!file || mayLoad(file)))
          ?.use;
      const isLoaded = file && this.#computedLoads.some((mayLoad) => mayLoad(file));
      const read = file ? isLoaded && this.#reads.get(name) : this.#undeclared.get(name);
      hold(
        slot,
        first(this.#uses.get(name)) ??
          (read ? [read, file ? OBSTACLES.computedLoad : OBSTACLES.untypedMember] : undefined) ??
          first(this.#computed.get(file ? "module" : "this")),
      );
    }
    for (const use of this.#suspects) {
      if (isEditable(use[0])) hold(use[0], use);
    }
  }

  /** Notes the names that an untyped value came by, now that it is treated like a template. */
  use(value: ts.Expression, obstacle: Obstacle, at: ts.Node): void {
    const { names, computedOn, specifiers } = originOf(value, this.#checker);
    const targets = specifiers.map((specifier) => targetsOf(specifier, this.#checker));
    const mayLoad: LoadTargets = (file) =>
      targets.length === 0 || targets.some((each) => each(file));
    const use: Use = [at, obstacle];
    for (const [name, isCalled] of names) append(this.#uses, name, { use, isCalled, mayLoad });
    for (const root of computedOn) append(this.#computed, root, { use, isCalled: false, mayLoad });
  }
}

function append<Key>(leads: Map<Key, Lead[]>, key: Key, lead: Lead): void {
  if (!leads.get(key)?.push(lead)) leads.set(key, [lead]);
}
