import { ts } from "ts-morph";
import { TEMPLATE } from "../names.js";
import { TEMPLATE_MODULE } from "../program/declarations.js";
import { isFreshet, isLibrary } from "../program/symbols.js";
import { TEMPLATE_METHODS } from "../template-methods.js";
import { isInjected } from "./tokens.js";
import {
  alternativesOf,
  genericOf,
  hasObjectFlag,
  signaturesOf,
  typeArgumentsOf,
} from "./type-parts.js";
import { TypeSearch } from "./type-search.js";

/** Answers what a type has to do with `RestTemplate`. */
export class TemplateTypes {
  /** The symbol of the class. */
  readonly symbol: ts.Symbol;
  readonly #checker: ts.TypeChecker;
  readonly #holds = new TypeSearch(
    (type) => this.isTemplateLike(type),
    (type) => this.contentsOf(type),
  );
  readonly #reaches = new TypeSearch(
    (type) => this.isTemplateLike(type),
    (type) => [
      ...this.contentsOf(type),
      ...(genericOf(type, this.#checker) ? [] : this.propertiesOf(type)).map((property) =>
        this.#checker.getTypeOfSymbol(property),
      ),
    ],
  );

  constructor(program: ts.Program) {
    this.#checker = program.getTypeChecker();
    const declarations = program.getSourceFile(TEMPLATE_MODULE) as ts.SourceFile;
    const module = this.#checker.getSymbolAtLocation(declarations) as ts.Symbol;
    this.symbol = this.#checker.tryGetMemberInModuleExports(TEMPLATE, module) as ts.Symbol;
  }

  /** Whether a type is that of the class itself. */
  isClass(type: ts.Type): boolean {
    return type === this.#checker.getTypeOfSymbol(this.symbol);
  }

  /** Whether a type is `RestTemplate`, exactly. */
  isTemplate(type: ts.Type): boolean {
    return type.getSymbol() === this.symbol && !this.isClass(type);
  }

  /** Whether a type has the template's methods: it, a subclass, or a `Pick` of it. */
  isTemplateLike(type: ts.Type): boolean {
    if (this.isTemplate(type)) return true;
    if (type.isIntersection()) return type.types.some((part) => this.isTemplateLike(part));
    const declared = hasObjectFlag(type, ts.ObjectFlags.Reference)
      ? (type as ts.TypeReference).target
      : type;
    const mayInherit =
      hasObjectFlag(declared, ts.ObjectFlags.Mapped) ||
      (declared.isClassOrInterface() && !isForeign(declared.symbol));
    return (
      mayInherit && declared.getProperties().some((property) => this.isTemplateMethod(property))
    );
  }

  /** Whether a symbol is one of the methods that the fluent client lacks. */
  isTemplateMethod(symbol: ts.Symbol): boolean {
    return TEMPLATE_METHODS.has(symbol.name) && isFreshet(symbol.declarations?.[0]);
  }

  /** Whether a value of this type may itself be a template. */
  mayBeTemplate(type: ts.Type): boolean {
    const bound = this.#checker.getBaseConstraintOfType(type) ?? type;
    return alternativesOf(bound).some((alternative) => this.isTemplateLike(alternative));
  }

  /** Whether a type is a template, a list of them, or a function or a promise that gives those. */
  gives(type: ts.Type): boolean {
    if (!this.holds(type)) return false;
    return alternativesOf(type).some((part) => {
      const result = part.getCallSignatures()[0]?.getReturnType() ?? part;
      const awaited = this.#checker.getAwaitedType(result) ?? result;
      return this.mayBeTemplate(awaited.getNumberIndexType() ?? awaited);
    });
  }

  /**
   * Whether a type is a template, a container of one, or a function that takes or gives one. An
   * object with a template in a declared property does not count: the property is tracked by itself,
   * so that two templates in one class can go separate ways.
   */
  holds(type: ts.Type): boolean {
    return this.#holds.succeedsFrom(type);
  }

  /** Whether a type holds a template, or leads to one through its properties. */
  reaches(type: ts.Type): boolean {
    return this.#reaches.succeedsFrom(type);
  }

  /** The declarations that give a symbol its template. `Box<T>`'s `value: T` is not one. */
  slotsOf(symbol: ts.Symbol | undefined): readonly ts.Declaration[] {
    if (!symbol) return [];
    return this.#checker.getRootSymbols(symbol).flatMap((root) => {
      const holds =
        (root.flags & ts.SymbolFlags.Value && this.holds(this.#checker.getTypeOfSymbol(root))) ||
        (root.flags & ts.SymbolFlags.Type &&
          this.holds(this.#checker.getDeclaredTypeOfSymbol(root)));
      return holds ? (root.declarations ?? []).filter((node) => !isFreshet(node)) : [];
    });
  }

  /** The properties in which the project's own code could keep a template. */
  propertiesOf(type: ts.Type): readonly ts.Symbol[] {
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    if (!hasObjectFlag(type, ts.ObjectFlags.Mapped) && isForeign(type.getSymbol())) return [];
    return type
      .getProperties()
      .filter((property) => !isForeign(property) && !(property.flags & ts.SymbolFlags.Prototype));
  }

  /** The types that a value of this type contains, takes or gives. */
  contentsOf(type: ts.Type): readonly ts.Type[] {
    const checker = this.#checker;
    if (type.isUnionOrIntersection()) return type.types;
    if (type.flags & ts.TypeFlags.Instantiable) {
      const bound = checker.getBaseConstraintOfType(type);
      return bound ? [bound] : [];
    }
    if (!(type.flags & ts.TypeFlags.Object)) return [];

    // `Box<A>` can only have a template from `A` or from `Box`. Its own members may unfold for ever.
    const contents = [...typeArgumentsOf(type, checker), ...(type.aliasTypeArguments ?? [])];
    const generic = genericOf(type, checker);
    if (generic) return [...contents, generic];
    if (type.isClassOrInterface() && isForeign(type.symbol)) return contents;

    const isGenerated = hasObjectFlag(type, ts.ObjectFlags.Instantiated | ts.ObjectFlags.Mapped);
    return [
      ...contents,
      ...(type.isClassOrInterface() ? checker.getBaseTypes(type) : []),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
      ...signaturesOf(type).map((signature) => signature.getReturnType()),
      ...[
        ...signaturesOf(type).flatMap(({ parameters }) =>
          parameters.filter((each) => !isInjected(each)),
        ),
        ...(isGenerated ? this.propertiesOf(type) : []),
      ].map((symbol) => checker.getTypeOfSymbol(symbol)),
    ];
  }
}

/** Whether a symbol comes from Freshet, or from a library that knows nothing of templates. */
function isForeign(symbol: ts.Symbol | undefined): boolean {
  const declaration = symbol?.declarations?.[0];
  if (!declaration) return false;
  return (
    isFreshet(declaration) ||
    (isLibrary(declaration) && !namesTemplate(declaration.getSourceFile()))
  );
}

const naming = new WeakMap<ts.SourceFile, boolean>();

function namesTemplate(file: ts.SourceFile): boolean {
  if (!naming.has(file)) naming.set(file, file.text.includes(TEMPLATE));
  return naming.get(file) === true;
}
