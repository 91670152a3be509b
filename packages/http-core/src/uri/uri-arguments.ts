import type { UriScalar, UriValue } from "./uri-value.js";

type OptionalOperator = "?" | "&" | "/" | ";" | "." | "#";

/** `"a*"` and `"a:3"` are both `"a"`. */
type NameOf<Variable extends string> = Variable extends `${infer Name}${"*" | `:${string}`}`
  ? Name
  : Variable;

type NamesIn<List extends string> = List extends `${infer First},${infer Rest}`
  ? [NameOf<First>, ...NamesIn<Rest>]
  : [NameOf<List>];

interface Names {
  required: string[];
  optional: string;
}

/** The required variables in order, one for each occurrence, and the union of the optional ones. */
type Scan<
  Template extends string,
  Required extends string[] = [],
  Optional extends string = never,
> = Template extends `${string}{${infer Expression}}${infer Rest}`
  ? Expression extends `${OptionalOperator}${infer List}`
    ? Scan<Rest, Required, Optional | NamesIn<List>[number]>
    : Scan<
        Rest,
        [...Required, ...NamesIn<Expression extends `+${infer List}` ? List : Expression>],
        Optional
      >
  : { required: Required; optional: Optional };

/** The value for the URI variable `Name`. It carries the name so that compile errors show it. */
// biome-ignore lint/correctness/noUnusedVariables: the parameter exists to be printed
export type ValueOfVariable<Name extends string> = UriScalar | readonly UriScalar[];

type ByPosition<List, Defaults> = List extends [infer Name extends string, ...infer Rest]
  ? Name extends Defaults
    ? ByPosition<Rest, Defaults>
    : [ValueOfVariable<Name>, ...ByPosition<Rest, Defaults>]
  : [];

type ByName<Required extends string, Optional extends string> = [Required | Optional] extends [
  never,
]
  ? Record<string, never>
  : {
      readonly [Name in keyof (Record<Required, 0> &
        Partial<Record<Optional, 0>>)]: Name extends Required
        ? UriValue
        : UriValue | null | undefined;
    };

/** A lone value may be either, and one type for both keeps the error on the right property. */
type PositionalOrRecord<Positional, Named> =
  (Positional extends [infer Only] ? [Only | Named] : Positional) | [variables: Named];

type ValuesFor<Found extends Names, Defaults extends string> = PositionalOrRecord<
  ByPosition<Found["required"], Defaults>,
  ByName<Exclude<Found["required"][number], Defaults>, Found["optional"] | Defaults>
>;

/** Variables for a template whose text the compiler does not know. */
export type UncheckedUriArguments = readonly UriValue[] | readonly [variables: object];

/**
 * The arguments that follow a URI: its required variables by position, or one record. They are
 * checked where `Uri` is a string literal. `Defaults` names the variables that the client supplies.
 */
export type UriArguments<Uri extends string | URL, Defaults extends string = never> = [
  Uri,
] extends [URL]
  ? []
  : [Uri] extends [string]
    ? Record<never, never> extends Record<Uri & string, 0>
      ? UncheckedUriArguments
      : string extends Defaults
        ? UncheckedUriArguments
        : ValuesFor<Scan<Uri & string>, Defaults>
    : UncheckedUriArguments;

/** The names of all variables in a template; none if the compiler does not know its text. */
export type UriVariableNames<Template> = Template extends string
  ? Scan<Template>["required"][number] | Scan<Template>["optional"]
  : never;

/** The record of variables for a template. `Defaults` names those that may be left out. */
export type UriVariablesOf<Template extends string, Defaults extends string = never> = ByName<
  Exclude<Scan<Template>["required"][number], Defaults>,
  Scan<Template>["optional"] | Defaults
>;
