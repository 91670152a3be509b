import { ts } from "ts-morph";

/** The members of a union other than `null` and `undefined`. Any other type is its own only member. */
export function alternativesOf(type: ts.Type): readonly ts.Type[] {
  const absent =
    ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never;
  return (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & absent));
}

/** Whether a type says nothing about its value. */
export function isUntyped(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** Whether a type admits nothing but `null` and `undefined`, as that of `http = null` does. */
export function isVacant(type: ts.Type): boolean {
  return alternativesOf(type).length === 0;
}

/** Whether a type is that of a class, or of an instance of one. */
export function isInstance(type: ts.Type): boolean {
  return ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
}

/** Whether an object type has one of the flags. */
export function hasObjectFlag(type: ts.Type, flags: ts.ObjectFlags): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flags) !== 0
  );
}

/** The `K` and `V` of `Map<K, V>`, or the elements of an array or a tuple. */
export function typeArgumentsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (!hasObjectFlag(type, ts.ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  // The compiler may append the type of `this`.
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

/** The `Box<T>` that `Box<A>` was made from, be it a class, an interface or an alias. */
export function genericOf(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const generic = hasObjectFlag(type, ts.ObjectFlags.Reference)
    ? (type as ts.TypeReference).target
    : type.aliasSymbol &&
      type.aliasTypeArguments &&
      checker.getDeclaredTypeOfSymbol(type.aliasSymbol);
  return generic === type ? undefined : generic;
}

/** The ways to call or construct a value. */
export function signaturesOf(type: ts.Type): readonly ts.Signature[] {
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}
