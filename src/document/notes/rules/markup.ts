// The markup, and the marks that say how a comment is shown.
import { anyWord } from "../../../text/patterns.ts";
import { beginsWithSign, inFileWithMarks, isAtHead } from "../gates.ts";
import {
  bracketedHeading,
  isDivider,
  mayBeMarkup,
  opensContainer,
  statesTitle,
} from "../markup.ts";
import { type Comment, stretch } from "../note.ts";
import { paragraphOf } from "../paragraph.ts";
import type { Rule } from "../rule.ts";
import type { Source } from "../source.ts";
import { isDrawing } from "../strokes.ts";
import { hasLetterOrDigit, isLicence } from "../wording.ts";

const CLOSE = /^<(?:\s+[\w-][\w -]*)?$/;
/** `[[ <F5> builds ]]` */
const SECOND_PAIR = /^\[ ([^[\]]+) \]$/;
const FIELD = anyWord(String.raw`Author Maintainer Date Created Version Last\s\w+ Commentary Code`);
/** "Author: …", or a bare address */
const ABOUT_THE_FILE = new RegExp(String.raw`^(?:${FIELD} *:|https?://\S+$)`, "i");

export const mark: Rule = {
  name: "mark",
  finds: "The comments below `#~:code` or `#~:prose`.",
  must: ["#~:code\n# Words", "#~:prose\n# a=1"],
  mustNot: ["#~:code\na\n# Words"],
  isCertain: true,
  gate: inFileWithMarks,
  claim(comment, source) {
    const shownAs = ({ line }: Comment): string | undefined =>
      source.options.shownAs?.get(line.number);
    if (!shownAs(comment)) return;
    if (shownAs(comment) === "code") return { role: "code", as: "text", lines: [comment] };
    if (!comment.text) return { role: "break", lines: [comment] };
    const lines = stretch(comment, (next) => shownAs(next) === "prose" && !!next.text);
    return paragraphOf(lines, source);
  },
};

export const statedTitle: Rule = {
  name: "stated-title",
  finds: "`#+ Title`, first in the file.",
  must: ["#!/bin/sh\n#+ Title"],
  mustNot: ["a\n#+ Title", "#+----+"],
  isCertain: true,
  gate: beginsWithSign,
  claim: (comment, source) =>
    statesTitle(comment) && isFirst(comment, source)
      ? { role: "title", text: comment.line.body.slice(1).trim(), lines: [comment] }
      : undefined,
};

export const firstLine: Rule = {
  name: "first-line",
  finds: "The first comment of a file that is written in the markup, which is its title.",
  must: ["# Keep more.\na\n# [Keys]", "### Name\n# [Keys]"],
  mustNot: ["# Keep more.\na", "# Copyright 2020 Me\n# [Keys]", "# [Keys]\n# [Panes]"],
  isCertain: true,
  overrules: ["heading"],
  gate: isAtHead,
  claim(comment, source) {
    const { note, text } = comment;
    if (!isFirst(comment, source) || !text || !wantsTitle(source) || !source.isMarkedUp()) return;
    if (note?.role === "heading") {
      const isOwnLine = note.at === comment &&
        /^(?:led|trailed|labelled|underline)$/.test(note.rule) && note.stroke !== "[";
      return isOwnLine ? { role: "title", text: note.text, lines: note.lines } : undefined;
    }
    if (source.options.strict || mayBeTitle(text)) return { role: "title", text, lines: [comment] };
  },
};

export const container: Rule = {
  name: "container",
  finds: "`#> note` and `#<`, the edges of a container.",
  must: ["#> note wide", "#<"],
  mustNot: ["#>>>", "#<Directory>", "#> add speed 0.5"],
  isCertain: true,
  gate: beginsWithSign,
  claim(comment, source) {
    const { body } = comment.line;
    if (opensContainer(comment, source)) {
      return { role: "open", classes: body.slice(1).trim(), lines: [comment] };
    }
    const closes = body[0] === "<" && CLOSE.test(body) && mayBeMarkup(comment, source);
    return closes ? { role: "close", lines: [comment] } : undefined;
  },
};

export const bracketHeading: Rule = {
  name: "brackets",
  finds: "`# [Heading]`.",
  must: ["# [Keys]"],
  mustNot: ["# [a](b) and [c]", "# [1, 2]", "# [ -f a ]", "a.toml: # [font]\n# size = 1"],
  isCertain: true,
  gate: beginsWithSign,
  claim(comment, source) {
    const written = bracketedHeading(comment, source);
    if (!written) return;
    const text = source.options.strict ? written : written.replace(SECOND_PAIR, "$1");
    return { role: "heading", text, at: comment, rank: { stated: 2 }, lines: [comment] };
  },
};

export const divider: Rule = {
  name: "divider",
  finds: "`#====`.",
  must: ["#=", "# [Keys]\n# [Panes]\n#====\n# Text\n#===="],
  mustNot: ["#= a"],
  isCertain: true,
  gate: beginsWithSign,
  claim: (comment, source) =>
    isDivider(comment) && mayBeMarkup(comment, source)
      ? { role: "divider", lines: [comment] }
      : undefined,
};

/** Whether only blank lines and directives stand above it. */
export function isFirst(comment: Comment, source: Source): boolean {
  return !comment.line.indent &&
    comment === source.opening(({ note }) => note?.role === "code" && note.as === "directive");
}

export function wantsTitle(source: Source): boolean {
  return !source.options.hasTitle && source.title === undefined;
}

export function mayBeTitle(text: string): boolean {
  return hasLetterOrDigit(text) && !isLicence(text) && !isDrawing(text) &&
    !ABOUT_THE_FILE.test(text);
}
