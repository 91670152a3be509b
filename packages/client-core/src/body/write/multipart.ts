import { brand, kindOf } from "@freshet/http-core/support";
import { contentKindOf } from "../content-kind.js";
import { refuseHiddenFields } from "../converters/hidden-content.js";

/** The parts of a multipart body, as {@link multipart} gives them. */
export class Multipart {
  static {
    brand(Multipart, "Multipart");
  }

  /** Each part's name and value, in order. */
  readonly parts: readonly (readonly [name: string, value: unknown])[];

  /** Takes the parts as pairs. {@link multipart} takes a record. */
  constructor(parts: Multipart["parts"]) {
    this.parts = parts;
  }
}

/**
 * A `multipart/form-data` body. A part is a string, a `Blob` or `File`, bytes, a stream, an object
 * (sent as JSON), or an `HttpEntity` with the part's own headers. A list repeats its name, and
 * `null` and `undefined` are left out.
 *
 * @example
 * client.post().uri("/photos").body(multipart({ pet: { id: 7 }, photo: new File([bytes], "rex.png") }));
 */
export function multipart(parts: object): Multipart {
  if (contentKindOf(parts) === "form") return new Multipart([...(parts as FormData)]);
  if (kindOf(parts) !== "Object")
    throw new TypeError(`multipart() takes a record of parts by name, not ${kindOf(parts)}.`);
  refuseHiddenFields(parts);
  return new Multipart(
    Object.entries(parts).flatMap(([name, values]) =>
      [values]
        .flat()
        .filter((value) => value !== undefined && value !== null)
        .map((value) => [name, value] as const),
    ),
  );
}
