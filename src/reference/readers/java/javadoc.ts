import { plainText } from "../../../html/escape.ts";

const INLINE_TAG = /\{@(\w+)\b\s*(?!\s)((?:[^{}]|\{[^{}]*\}){0,2000})\}/g;
const HTML =
  /<\/?(p|br|li|ul|ol|pre|div|h\d|a|b|i|u|em|strong|code|tt|span|sup|sub|var|cite|blockquote|table|tr|td|th|dl|dt|dd)\b[^<>]*>/gi;

/** The lines of Java comments, without their markers and stars. */
export function commentLines(comments: readonly string[]): string[] {
  return comments.flatMap((comment) =>
    comment.startsWith("//")
      ? comment.startsWith("//~") ? [] : comment.replace(/^\/+/, "")
      // A one-line comment has nowhere else to put its tags than after its text.
      : comment.replace(/^\/\*+/, "").replace(/(?<!\*)\*+\/$/, "").replace(
        /(?<=[^\s*]) +(?=@cfg\.)/g,
        "\n",
      )
        // An annotation in a code sample is no tag.
        .replace(
          /<pre>(?:(?!<pre>)[^]){0,5000}?<\/pre>/g,
          (sample) => sample.replace(/@(?<=\n[ \t*]*@)/g, "&#64;"),
        ).split("\n")
        .map((line) => ` ${line.replace(/^\s*\*+/, "").trim()}`)
  );
}

/** Javadoc as plain text. `resolve` gives the text for a reference, or nothing to show its name. */
export function plainJavadoc(
  text: string,
  resolve: (tag: string, reference: string) => string | undefined,
): string {
  const pieces = text.split(INLINE_TAG);
  let plain = "";
  for (let at = 0; at < pieces.length; at += 3) {
    plain += withoutHtml(pieces[at]);
    if (at + 1 === pieces.length) break;
    const [tag, content] = [pieces[at + 1], pieces[at + 2].trim()];
    const [, reference, label] = /^([^\s(]*(?:\([^)]*\))?)\s*(.*)$/s.exec(content)!;
    plain += /^(?:link|linkplain|value)$/.test(tag)
      ? resolve(tag, reference) ??
        (withoutHtml(label) || reference.replace(/^#/, "").replace("#", "."))
      : content.replaceAll("&#64;", "@");
  }
  return plain.replace(/(?:(?<! ) +)?\n */g, "\n").replace(/\n{3,}/g, "\n\n").replace(
    /\n\n(?=- )/g,
    "\n",
  )
    .trim();
}

function withoutHtml(html: string): string {
  const text = html.replace(HTML, (tag, name: string) => {
    if (/^li$/i.test(name)) return tag[1] === "/" ? "" : "\n- ";
    return /^br$/i.test(name) ? "\n" : /^(?:p|[uo]l|pre|div|h\d|tr|dl)$/i.test(name) ? "\n\n" : "";
  });
  // What is left in angle brackets, such as `List<String>`, is text.
  return plainText(text.replaceAll("<", "&lt;"));
}
