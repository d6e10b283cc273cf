import type { About, CodeKind } from "./document.ts";

/** One line of the file. The scanner gives it a kind, which markup and guesses may then refine. */
export interface Line {
  number: number;
  /** As it stands in the file. */
  text: string;
  kind: LineKind;
  /** A comment's marker. Empty for code, and for the inner lines of a block comment. */
  marker: string;
  /** What follows the marker. A step that finds markup leaves only its content here. */
  body: string;
  /** A heading's level, or a list item's indentation. */
  level: number;
  /** The first line of the block comment that this one is part of, or 0. */
  block: number;
  isDirective?: true;
  /** Its owner has marked it as prose, so that nothing is guessed of it. */
  isProse?: true;
  /** How it joins the line above in a paragraph, if not after a space. */
  follows?: "on a new line" | "directly";
  /** What a comment is about, if not the code below it. */
  about?: About;
  /** A heading with so little ornament that it may be just a short comment. */
  isQuiet?: true;
  /** It carries on the remark after the setting above. */
  continuesRemark?: true;
  /** An indented comment that keeps its layout, should it become prose. */
  inFigure?: true;
}

export type LineKind =
  | CodeKind
  | "blank"
  /** A `#~` line, which only the reader of marks is shown. */
  | "private"
  | "comment"
  | "title"
  | "heading"
  | "divider"
  | "open"
  | "close"
  | "item"
  | "definition"
  | "item-text"
  | "example"
  /** A comment without words, which only ends what stands above it. */
  | "break";

/** A comment's body without the rest of a repeated marker: `## Text` and `# Text` read the same. */
export function textOf({ marker, body }: Line): string {
  let at = 0;
  while (marker && body[at] === marker[marker.length - 1]) at++;
  return body.slice(at);
}

export function isCode(line: Line): line is Line & { kind: CodeKind } {
  const { kind } = line;
  return kind === "code" || kind === "literal" || kind === "continued" || kind === "aside" ||
    kind === "disabled";
}
