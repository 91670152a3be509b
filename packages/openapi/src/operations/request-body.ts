import { isTrue, type JsonObject, objectOf, textOf } from "../document/json.js";
import {
  ANY_OBJECT,
  facetsOf,
  fieldsOf,
  isBareObject,
  isOnly,
  type Shape,
  UNKNOWN,
  unionOf,
} from "../shapes/shape.js";
import { type Media, mediaIn, soleMedia } from "./media-types.js";
import { type Context, JSON_REQUEST, MULTIPART_REQUEST, type Payload } from "./method.js";
import { isScalar, type StyleNeed, styleNeed } from "./styles.js";

export interface RequestBody {
  readonly input: "body" | "parts";
  readonly payload: Payload;
  readonly isRequired: boolean;
  readonly contentType: string | undefined;
  readonly styles: readonly StyleNeed[];
  readonly partTypes: ReadonlyMap<string, string>;
}

/** Reads the best of the forms in which an operation takes its body. */
export function readRequestBody(body: JsonObject, { shapes }: Context): RequestBody | undefined {
  const offers = mediaIn(body.content);
  const shapeOf = ({ source }: Media): Shape => shapes.shapeOf(source.schema);
  // JSON could not carry the files.
  const upload = offers.find((each) => each.kind === "multipart" && hasFiles(shapeOf(each)));
  const media = upload ?? offers[0];
  if (!media) return undefined;
  const shape = shapeOf(media);
  const plain = {
    input: "body",
    isRequired: isTrue(body.required),
    contentType: media.type,
    styles: [],
    partTypes: new Map(),
  } as const;

  if (media.kind === "form" || media.kind === "multipart") {
    const record = facetsOf(shape).some(({ kind }) => kind === "object") ? shape : ANY_OBJECT;
    const encoded = { ...plain, ...readEncoding(media, record) };
    if (media.kind === "multipart")
      return { ...encoded, input: "parts", payload: { shape: record, view: MULTIPART_REQUEST } };
    return { ...encoded, payload: { shape: record, view: JSON_REQUEST } };
  }
  if (isOnly(shape, "binary")) return { ...plain, payload: "Blob" };
  if (media.kind === "json" || (media.kind === "any" && shape !== UNKNOWN)) {
    const contentType = media.type ?? "application/json";
    return { ...plain, contentType, payload: { shape, view: JSON_REQUEST } };
  }
  return { ...plain, payload: media.kind === "text" ? "String" : "Blob" };
}

/** Whether a body has nothing to send. Some documents give one to every operation. */
export function isEmpty({ payload }: RequestBody): boolean {
  return typeof payload === "object" && facetsOf(payload.shape).every(isBareObject);
}

function hasFiles(shape: Shape): boolean {
  return fieldsOf(shape)
    .flatMap((field) => facetsOf(field.shape))
    .some((facet) => isOnly(facet.kind === "list" ? facet.item : facet, "binary"));
}

function readEncoding(media: Media, record: Shape): Pick<RequestBody, "styles" | "partTypes"> {
  const encodings = new Map(Object.entries(objectOf(media.source.encoding)));
  const fields = fieldsOf(record);
  const styles: StyleNeed[] = [];
  const partTypes = new Map<string, string>();
  for (const name of new Set([...fields.map((field) => field.name), ...encodings.keys()])) {
    const encoding = objectOf(encodings.get(name));
    const shape = unionOf(fields.flatMap((field) => (field.name === name ? field.shape : [])));
    const type = soleMedia(textOf(encoding.contentType));
    if (encoding.style !== undefined || encoding.explode !== undefined) {
      styles.push(styleNeed(name, encoding, shape));
    } else if (media.kind === "form" && (type ? type.kind === "json" : isOnly(shape, "object"))) {
      // JSON is the default type of an object.
      styles.push({ name, style: "json", isScalar: false });
    } else {
      if (media.kind === "multipart" && type?.type) partTypes.set(name, type.type);
      // By default a list of scalars repeats.
      const items = facetsOf(shape).map((facet) => (facet.kind === "list" ? facet.item : facet));
      const repeats = !isScalar(shape) && items.every(isScalar) && media.kind === "form";
      styles.push({ name, style: repeats ? "repeat" : undefined, isScalar: isScalar(shape) });
    }
  }
  return { styles, partTypes };
}
