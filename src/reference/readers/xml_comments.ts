import type { XmlElement } from "@rgrove/parse-xml";
import { InputError } from "../../problems.ts";
import { dedent } from "../../text/indent.ts";
import { hasKeystone, withoutLicence } from "../comments/describe.ts";
import { elementsOf, parseXmlText } from "./parse_xml.ts";

/** What `<!--- a -->` and `<!--! a -->` have more than a plain comment. */
const EXTRA_MARKER = /^[-!](?![-!])/;

/** The lines of a text that may begin right after its tag, without the indentation of the rest. */
export function linesOfText(text: string): string[] {
  const [first, ...rest] = text.trim().split("\n").map((line) => line.trimEnd());
  return [first, ...dedent(rest)];
}

/** The words of a comment, and the elements after them that it switches off. */
export function splitComment(
  content: string,
  keystone?: string,
): { words: readonly string[]; elements: XmlElement[] } {
  const linesOf = (text: string): readonly string[] => {
    const lines = withoutLicence(linesOfText(text.replace(EXTRA_MARKER, "")));
    return lines.some((line) => /[\p{L}\d]/u.test(line)) ? lines : [];
  };
  const start = content.search(/^[ \t]*<[A-Za-z]/m);
  if (start >= 0 && !hasKeystone([content.split("\n", 1)[0]], keystone)) {
    try {
      const [root] = elementsOf(parseXmlText(`<root>${content.slice(start)}</root>`));
      return { words: linesOf(content.slice(0, start)), elements: elementsOf(root) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { words: linesOf(content), elements: [] };
}
