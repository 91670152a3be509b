import { brand } from "../brand.js";

/** Text that is not a media type, or a list of them that is too long to sort. */
export class InvalidMediaTypeError extends Error {
  static {
    brand(InvalidMediaTypeError, "InvalidMediaTypeError");
    InvalidMediaTypeError.prototype.name = "InvalidMediaTypeError";
  }
}
