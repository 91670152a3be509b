import { ts } from "ts-morph";
import { isAccess, isAssignment, memberName } from "../syntax/members.js";
import { OBSTACLES, type Obstacle } from "./obstacles.js";
import { isInjected } from "./tokens.js";
import type { Tracing } from "./tracing.js";
import {
  alternativesOf,
  hasObjectFlag,
  isInstance,
  isUntyped,
  signaturesOf,
  typeArgumentsOf,
} from "./type-parts.js";

/** What both clients have, so a type that asks for no more takes either. */
const COMMON_MEMBER = /^(?:close$|__@asyncDispose)/;

/** Generic types can unfold for ever. */
const MAX_STEPS = 2000;

/**
 * One place where a value of one type is taken as another. It lays the two side by side, links the
 * declarations that meet, and pins a template that meets something else.
 */
export class TypeFlow {
  readonly #tracing: Tracing;
  readonly #at: ts.Node;
  readonly #compared = new Map<ts.Type, Set<ts.Type>>();
  #steps = 0;

  /** @param at Where to report an obstacle. */
  constructor(tracing: Tracing, at: ts.Node) {
    this.#tracing = tracing;
    this.#at = at;
  }

  /** @param owner A member of the group of the templates that these types hold. */
  relate(source: ts.Type, target: ts.Type, owner: ts.Node = this.#at): void {
    const { types, checker } = this.#tracing;
    if (source === target || !(types.reaches(source) || types.reaches(target))) return;
    const bound = (type: ts.Type): ts.Type => checker.getBaseConstraintOfType(type) ?? type;
    const targets = alternativesOf(bound(target));
    // A `void` result is dropped, but a field that starts as `null` keeps what it is given.
    if (target.flags & ts.TypeFlags.Void) return;

    for (const part of alternativesOf(bound(source))) {
      if (isUntyped(part)) this.expose(target, OBSTACLES.standIn, owner);
      else if (types.isTemplateLike(part)) this.#relateTemplate(targets, owner);
      else if (targets.every(isOpaque)) this.expose(part, OBSTACLES.typeLost, owner);
      else if (
        part.flags &
        (ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.NonPrimitive)
      ) {
        this.#relateToBest(part, targets, owner);
      }
    }
  }

  /** Pins every template that can be had from a value that the compiler loses sight of. */
  expose(type: ts.Type, obstacle: Obstacle, owner: ts.Node = this.#at): void {
    const lose = (member: ts.Node, held: ts.Type): void =>
      this.#lose(member, this.#onlyTakes(held) ? OBSTACLES.calledUntyped : obstacle);
    const { untyped } = this.#tracing;
    this.visit(type, lose, owner, (slot, name) => untyped.expose(slot, name));
  }

  /**
   * Visits the members that stand for the templates in a value. The fields of instances are set
   * apart: services are passed around untyped all the time, and their fields are seldom read.
   */
  visit(
    type: ts.Type,
    onMember: (member: ts.Node, held: ts.Type) => void,
    owner: ts.Node = this.#at,
    onField?: (slot: ts.Node, name: string) => void,
  ): void {
    const { types, checker } = this.#tracing;
    if (types.holds(type)) onMember(owner, type);

    const exposed = new Set([type]);
    for (const current of exposed) {
      if (exposed.size > MAX_STEPS || !types.reaches(current)) continue;
      for (const content of types.contentsOf(current)) exposed.add(content);
      for (const property of types.propertiesOf(current)) {
        exposed.add(checker.getTypeOfSymbol(property));
        for (const slot of types.slotsOf(property)) {
          if (isInstance(current)) onField?.(slot, property.name);
          else onMember(slot, checker.getTypeOfSymbol(property));
        }
      }
    }
  }

  #lose(member: ts.Node, cause: Obstacle): void {
    const isEntry = cause === OBSTACLES.typeLost;
    const isStored = isEntry && isStoredUndeclared(this.#at, this.#tracing.checker);
    const obstacle = isStored ? OBSTACLES.undeclaredProperty : cause;
    this.#tracing.containers.lose({ member, obstacle, at: this.#at, isEntry });
  }

  /** Whether a function has a parameter that its author typed as a template, and returns none. */
  #onlyTakes(type: ts.Type): boolean {
    const { types } = this.#tracing;
    return signaturesOf(type).some(
      (signature) =>
        !types.holds(signature.getReturnType()) &&
        signature.parameters.some((parameter) => this.#isWrittenTemplate(parameter)),
    );
  }

  #isWrittenTemplate(parameter: ts.Symbol): boolean {
    const { types, checker } = this.#tracing;
    const node = parameter.valueDeclaration;
    const isWritten =
      node && ts.isParameter(node) && (node.type || ts.getJSDocParameterTags(node)[0]);
    return Boolean(isWritten) && types.holds(checker.getTypeOfSymbol(parameter));
  }

  #relateTemplate(targets: readonly ts.Type[], owner: ts.Node): void {
    const { types } = this.#tracing;
    const fits = (target: ts.Type): boolean =>
      types.isTemplateLike(target) ||
      (!isOpaque(target) &&
        target.getProperties().every(({ escapedName }) => COMMON_MEMBER.test(`${escapedName}`)));
    if (!targets.some(fits)) this.#lose(owner, OBSTACLES.typeLost);
  }

  #relateToBest(source: ts.Type, targets: readonly ts.Type[], owner: ts.Node): void {
    const { types, groups, checker } = this.#tracing;
    const others = targets.filter((target) => !types.isTemplateLike(target));
    if (others.length === 0) groups.pin(owner, OBSTACLES.standIn, this.#at);

    const fitting =
      others.length > 1 ? others.filter((other) => checker.isTypeAssignableTo(source, other)) : [];
    for (const target of fitting.length > 0 ? fitting : others) {
      if (source === target || !this.#isNew(source, target)) continue;
      if (!this.#relateContents(source, target, owner)) {
        this.#relateSignatures(source, target, owner);
        this.#relateProperties(source, target, owner);
      }
    }
  }

  /** Relates two containers by their type arguments, and says whether that settles it. */
  #relateContents(source: ts.Type, target: ts.Type, owner: ts.Node): boolean {
    const { checker, types } = this.#tracing;
    const sources = typeArgumentsOf(source, checker);
    const targets = typeArgumentsOf(target, checker);
    const [firstTarget] = targets;
    if (!firstTarget || sources.length === 0) return false;
    const areAlike = (source as ts.TypeReference).target === (target as ts.TypeReference).target;
    if (!areAlike && types.propertiesOf(target).length > 0 && !checker.isTupleType(target)) {
      return false;
    }

    if (areAlike || (checker.isTupleType(source) && checker.isTupleType(target))) {
      for (const [index, part] of sources.entries()) {
        this.relate(part, targets[index] ?? firstTarget, owner);
      }
    } else if (checker.isArrayLikeType(source) || sources.length === 1) {
      for (const part of sources)
        this.relate(part, target.getNumberIndexType() ?? firstTarget, owner);
    } else if (!types.reaches(target)) {
      this.expose(source, OBSTACLES.typeLost, owner);
    }
    return true;
  }

  #relateSignatures(source: ts.Type, target: ts.Type, owner: ts.Node): void {
    const { checker, types, groups } = this.#tracing;
    const [given] = signaturesOf(source);
    const [wanted] = signaturesOf(target);
    if (!given) return;
    if (!wanted) {
      this.expose(source, OBSTACLES.typeLost, owner);
      return;
    }
    for (const [index, parameter] of given.parameters.entries()) {
      if (!wanted.parameters[index] && !isVariadic(wanted)) break;
      const argument = wanted.getTypeParameterAtPosition(index);
      if (isInjected(parameter)) {
        if (isUntyped(argument)) continue;
        groups.link(owner, ...types.slotsOf(parameter));
      }
      if (isUntyped(argument) && this.#isWrittenTemplate(parameter)) {
        this.#lose(owner, OBSTACLES.calledUntyped);
      } else {
        this.relate(argument, given.getTypeParameterAtPosition(index), owner);
      }
    }
    this.relate(checker.getReturnTypeOfSignature(given), wanted.getReturnType(), owner);
  }

  #relateProperties(source: ts.Type, target: ts.Type, owner: ts.Node): void {
    const { checker, types, groups } = this.#tracing;
    const parts = source.isIntersection() ? source.types : [source];
    const anyKey = target.getStringIndexType();
    const sourceIndex = source.getStringIndexType();
    if (sourceIndex && anyKey) this.relate(sourceIndex, anyKey, owner);

    for (const given of parts.flatMap((part) => types.propertiesOf(part))) {
      const wanted = target.getProperty(given.name);
      const givenType = checker.getTypeOfSymbol(given);
      const wantedType = wanted ? checker.getTypeOfSymbol(wanted) : anyKey;
      if (!wantedType) continue;

      // A side without a declaration of its own has its template from a type argument.
      const sideOf = (symbol: ts.Symbol | undefined, type: ts.Type): readonly ts.Node[] => {
        if (!types.holds(type)) return [];
        const slots = types.slotsOf(symbol);
        return slots.length > 0 ? slots : [owner];
      };
      const [slot = owner, ...others] = [
        ...sideOf(given, givenType),
        ...sideOf(wanted, wantedType),
      ];
      if (others.length > 0) groups.link(slot, ...others);
      this.relate(givenType, wantedType, slot);
    }
  }

  #isNew(source: ts.Type, target: ts.Type): boolean {
    const targets = this.#compared.get(source) ?? new Set();
    if (targets.has(target) || ++this.#steps > MAX_STEPS) return false;
    this.#compared.set(source, targets.add(target));
    return true;
  }
}

/** Whether a type takes any object: `any`, `unknown`, `object` or `{}`. */
function isOpaque(type: ts.Type): boolean {
  if (isUntyped(type) || type.flags & ts.TypeFlags.NonPrimitive) return true;
  return (
    hasObjectFlag(type, ts.ObjectFlags.Anonymous) &&
    type.getProperties().length + signaturesOf(type).length === 0 &&
    !type.getStringIndexType()
  );
}

/** Whether a value is assigned to a property that has no declaration to put a type on. */
function isStoredUndeclared({ parent }: ts.Node, checker: ts.TypeChecker): boolean {
  if (!isAssignment(parent) || !isAccess(parent.left)) return false;
  const owner = checker.getTypeAtLocation(parent.left.expression);
  return !owner.getProperty(memberName(parent.left) ?? "");
}

function isVariadic({ parameters }: ts.Signature): boolean {
  const last = parameters.at(-1)?.valueDeclaration;
  return last !== undefined && ts.isParameter(last) && last.dotDotDotToken !== undefined;
}
