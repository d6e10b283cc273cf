// uniorg's parser, mended. The bundle packs this file together with the library.
import { Reader } from "uniorg-parse/reader";

export { parse } from "uniorg-parse/parser";

// The library searches all the rest of the text, and then asks if the match was at its start. That
// makes every line and every mark take time in proportion to what follows it.
Reader.prototype.lookingAt = function (this: Reader, { source, flags }: RegExp) {
  return new RegExp(source, `${flags}y`).exec(this.rest());
};
