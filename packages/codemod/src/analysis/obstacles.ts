import type { Leftover } from "../migration.js";

/** Why a template stays, and what to do about it. */
export type Obstacle = Pick<Leftover, "reason" | "advice">;

/** Everything that keeps a template from being moved. */
export const OBSTACLES = {
  subclass: {
    reason: "A type extends or implements RestTemplate, and RestClient is not a class.",
    advice: "Hold the template in a field, move overrides into interceptors, and run again.",
  },
  methodAsValue: {
    reason: "A method of the template is used as a value, not called.",
    advice: "Wrap the call in an arrow function, and run again.",
  },
  memberTest: {
    reason:
      "The template is recognised by its members with `in`, and RestClient has other members.",
    advice: "Tell the values apart in another way, or pass only templates here, and run again.",
  },
  unknownMember: {
    reason: "This member of the template is computed, or has no fluent equivalent.",
    advice: "Call each method by its name, and run again.",
  },
  classAsValue: {
    reason: "The class RestTemplate is used as a value, and RestClient is not a class.",
    advice: "Use a factory function, a token or a check of your own in its place, and run again.",
  },
  injected: {
    reason: "A decorator may use this type as an injection token, and RestClient is not a class.",
    advice: "Inject a RestClient under a token of your own.",
  },
  derivedType: {
    reason: "A type is derived from the members of RestTemplate.",
    advice: "Use RestTemplate itself as the type, and run again.",
  },
  typeOfClass: {
    reason: "A type is derived from `typeof RestTemplate`, and RestClient has no constructor.",
    advice: "Name the type itself, such as ClientOptions or RestTemplate, and run again.",
  },
  blurredType: {
    reason: "RestTemplate is combined with a type that is unknown here, which hides its uses.",
    advice: "Give the template a parameter or a field of its own, and run again.",
  },
  typeLost: {
    reason:
      "The template goes where it is not typed as RestTemplate, so its calls cannot be found.",
    advice: "Type the receiving side as RestTemplate (with JSDoc in JavaScript), and run again.",
  },
  standIn: {
    reason: "A value that may not be a real RestTemplate is used as one.",
    advice: "Give the value its type, or replace a fake by a template with a mock transport.",
  },
  untypedReceiver: {
    reason: "This looks like a template call, but the type of its receiver is unknown.",
    advice: "Type the receiver as RestTemplate, or pass --project if its import is an alias.",
  },
  untypedMember: {
    reason: "Untyped code uses a name under which a template is kept, so it may get that template.",
    advice: "Declare the member with its type (with JSDoc in JavaScript), and run again.",
  },
  unclearOverload: {
    reason: "This call of exchange may be given a URL and a method, or a RequestEntity and a type.",
    advice: "Type its first argument (with JSDoc in JavaScript), and run again.",
  },
  unclearArguments: {
    reason: "The URL, body and type cannot be told apart in this call's arguments.",
    advice: "Pass them one by one, spreading only the URI variables, and run again.",
  },
  unorderedArguments: {
    reason: "The arguments of this optional call have side effects whose order would change.",
    advice: "Put the receiver in a constant, and run again.",
  },
  opaqueModule: {
    reason: "The template's package is named or loaded in a way that cannot be followed.",
    advice: "Import from it by name and run again, or name client-fluent here.",
  },
  replacedGlobally: {
    reason: "RestTemplate is mocked, patched or augmented here, which affects every template.",
    advice: "Use an interceptor or a mock transport instead, and run again.",
  },
  reExport: {
    reason: "RestTemplate is re-exported here, and some code still needs it under that name.",
    advice: "Migrate that code and run again, or remove the export.",
  },
  unknownOrigin: {
    reason: "It is unclear which template this call is made on, and not all of them can move.",
    advice: "Resolve the other places, or annotate the receiver as RestTemplate, and run again.",
  },
  uneditable: {
    reason: "This file uses the template's package, but cannot be rewritten.",
    advice: "Remove the cause of the skip and run again, or follow the migration guide.",
  },
} as const satisfies Record<string, Obstacle>;

/** The obstacle of a template that code at `place` needs as it is. */
export function sharedWith(place: string): Obstacle {
  return {
    reason: `The template is shared with ${place}, which is outside the given paths or was skipped.`,
    advice: "Include that file and run again, or wrap the template here with RestClient.create().",
  };
}
