import { InputError } from "../problems.ts";
import { latin1 } from "./decode.ts";
import { encode, fromLatin1, type OutputEncoding, utf16 } from "./encode.ts";
import { inject, type Markers } from "./inject.ts";

/** `inject` for a file's bytes. Those outside the markers stay, whether or not they are valid text. */
export function injectBytes(
  file: Uint8Array,
  content: string,
  choices: readonly Markers[],
  encoding: OutputEncoding = "UTF-8",
): Uint8Array {
  const raw = latin1(file);
  if (/^(?:\xff\xfe|\xfe\xff)/.test(raw) && file.length % 2 === 0) {
    const littleEndian = file[0] === 0xff;
    const view = new DataView(file.buffer, file.byteOffset);
    let text = "";
    for (let at = 0; at < file.length; at += 2) {
      text += String.fromCharCode(view.getUint16(at, littleEndian));
    }
    return utf16(inject(text, content, choices), littleEndian);
  }
  if (encoding === "UTF-16") {
    throw new InputError("UTF-16 cannot go into a file that is not UTF-16");
  }

  const asBytes = (text: string): string => latin1(encode(text, encoding));
  const markers = choices.map(({ start, end }) => ({ start: asBytes(start), end: asBytes(end) }));
  const mark = /^(?:\xef\xbb\xbf)?/.exec(raw)![0];
  return fromLatin1(mark + inject(raw.slice(mark.length), asBytes(content), markers));
}
