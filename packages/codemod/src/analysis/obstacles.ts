import { COMPONENT } from "../files/find-sources.js";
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
    advice:
      'Provide and inject it under a token of your own, as in `@Inject("HTTP")`, and run again.',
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
    advice:
      "Pass it only to places that are typed RestTemplate (with JSDoc in JavaScript) and get nothing else, and run again.",
  },
  undeclaredProperty: {
    reason: "The template is kept in an untyped object, so its calls cannot be found.",
    advice: "Export it from a module, import it where it is used, and run again.",
  },
  calledUntyped: {
    reason:
      "A function or class that takes a template is handed to code that may pass it anything.",
    advice: "Hand over an arrow function that passes it the template, and run again.",
  },
  noConsumer: {
    reason: "The template is provided under a token, but nothing takes it as a RestTemplate.",
    advice: "Take it by the same token into a place that is typed RestTemplate, and run again.",
  },
  noProvider: {
    reason:
      "A template is taken from a container, but nothing is seen to provide one by this token.",
    advice: "Provide a template under the same token in this project, and run again.",
  },
  unmatchedToken: {
    reason: "A template is provided or taken by a computed token, so its other end is unknown.",
    advice: "Write out each token, both where it is provided and where it is taken, and run again.",
  },
  untypedConsumer: {
    reason: "A template's token is used here, but what it gives is not typed as RestTemplate.",
    advice:
      "Take it by this token straight into a place that is typed RestTemplate, and run again.",
  },
  computedToken: {
    reason: "This receiver has no type, and may be a template that was taken by a computed token.",
    advice: "Give the receiver its type, take a template only by naming its token, and run again.",
  },
  otherProvider: {
    reason: "A template's token is given a test double, or another value that is not a template.",
    advice:
      "Provide a real template, in tests with the transport of a MockRestServer, and run again.",
  },
  blindOverride: {
    reason: "This value may be provided under any token, so it may stand in for a template.",
    advice:
      "Provide each value by naming its token, and a template's as a real one with the transport of a MockRestServer, and run again.",
  },
  testDouble: {
    reason: "A test double stands in for the template's methods, which RestClient does not have.",
    advice: "Use a real template with the transport of a MockRestServer instead, and run again.",
  },
  computedLoad: {
    reason:
      "A module is loaded by a computed name, so this may read the template that one exports.",
    advice:
      "Import the template by name, start the computed path with another folder, and run again.",
  },
  standIn: {
    reason: "A value that may not be a real RestTemplate is used as one.",
    advice:
      "Take it from an import or a place that is typed RestTemplate, or replace a fake by a template with a mock transport.",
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
    advice: "Load its exports by name, with a plain import or require, and run again.",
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

/** The obstacle of a template that code at `place`, a path and a line, needs as it is. */
export function sharedWith(place: string, isSkipped = false): Obstacle {
  const shared = `The template is shared with ${place}`;
  if (COMPONENT.test(place.replace(/:\d+$/, ""))) {
    return {
      reason: `${shared}, and scripts inside markup are not rewritten.`,
      advice: "Move the component's use of it into a .ts or .js file, and run again.",
    };
  }
  if (/(?:^|[\\/])node_modules[\\/]/.test(place)) {
    return {
      reason: `${shared}, which belongs to a dependency.`,
      advice: "Give the dependency a template of its own, and run again.",
    };
  }
  return {
    reason: `${shared}, which is outside the given paths or was skipped.`,
    advice: isSkipped
      ? "Remove the cause for which that file was skipped, and run again."
      : "Add that file to the paths, and run again.",
  };
}
