import { parseXml, type XmlDocument, XmlElement, XmlError } from "@rgrove/parse-xml";
import { InputError } from "../../problems.ts";
import { checkDepth } from "../limits.ts";

/** Parses XML with its comments and positions. Entities of its own stay as written, and none is fetched. */
export function parseXmlText(text: string, file?: string): XmlDocument {
  // Editors leave blank lines above the declaration, which must come first. They move behind it.
  const tidy = text.replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");
  try {
    return parseXml(tidy, {
      preserveComments: true,
      includeOffsets: true,
      ignoreUndefinedEntities: true,
    });
  } catch (error) {
    if (error instanceof RangeError) checkDepth(Infinity, { file });
    if (!(error instanceof XmlError)) throw error;
    // The rest of the message quotes the line, which may hold a secret.
    throw new InputError(error.message.replace(/ \(line \d+.*/s, ""), { file, line: error.line });
  }
}

/** The child elements of `parent`, or those with this name after any namespace prefix. */
export function elementsOf(parent: XmlElement | XmlDocument, name?: string): XmlElement[] {
  return parent.children.filter((child): child is XmlElement =>
    child instanceof XmlElement && (!name || child.name.replace(/^.*:/, "") === name)
  );
}
