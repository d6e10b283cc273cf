// What a comment says about the setting below it: a description, and tags.
import {
  beginsWithVerb,
  endsSentence,
  FULL_LINE,
  hasSentenceWord,
  isLicence,
  leadsOn,
} from "../../document/notes/wording.ts";
import { dedent, indentOf, marginOf } from "../../text/indent.ts";
import type { Draft } from "../reader.ts";
import { settingOf } from "../setting.ts";
import { type CommentLine, textOfLine } from "./row.ts";

export interface Tag {
  name: string;
  text: string;
}

export interface Remarks {
  text: string;
  tags: Tag[];
}

// helm-docs parts a tag from its text with `--`.
const TAG = /^\s*@([A-Za-z][\w.-]{0,99})(?::|\s+--(?=\s|$)|(?=\s|$))\s*(.*)$/s;
const NEXT_TAG = /(?<=\S) (?=@(?:type|default|example|deprecated|possible_values)\b)/;
const OWN_LINE = /^\s*(?:[-*+•]|\d{1,3}[.)])\s|^[\w-]+(?::| =>) /;
const CAPITALISED_WORD = /^[A-Z][a-z]+(?=[ ,']|$)/;
/** Besides verbs and the words that all sentences have, these often begin one. */
const OPENING_WORD = /^(?:If|For|In|Defaults?|Note|Examples?|Leave|Possible|Valid|Otherwise)$/;
const LICENCE_WORDS = /licen[sc]|copyright|©|warrant|rights reserved|SOFTWARE\.|DAMAGE/i;

/** Splits comment lines into their text and their tags. A tag runs on until the next. */
export function remarksOf(lines: readonly CommentLine[]): Remarks {
  if (!lines.some((line) => textOfLine(line).includes("@"))) {
    return { text: proseOf(lines), tags: [] };
  }
  const untagged: CommentLine[] = [];
  const tags: { name: string; lines: string[] }[] = [];
  for (const line of lines) {
    const text = textOfLine(line);
    for (const part of /^\s*@/.test(text) ? text.split(NEXT_TAG) : [text]) {
      const tag = TAG.exec(part);
      if (tag) tags.push({ name: tag[1], lines: [` ${tag[2]}`] });
      else if (tags.length) tags[tags.length - 1].lines.push(part);
      else untagged.push(line);
    }
  }
  return {
    text: proseOf(untagged),
    tags: tags.map(({ name, lines }) => ({ name, text: joinLines(lines, true) })),
  };
}

/** A comment as text, in which `@` means nothing. */
export function proseOf(lines: readonly CommentLine[]): string {
  return joinLines(lines, false);
}

/** Those of `texts` that say anything, each once, with blank lines between. */
export function paragraphs(texts: readonly string[]): string {
  return [...new Set(texts)].filter(Boolean).join("\n\n");
}

/** Undoes wrapping, but keeps paragraphs apart, and list items and samples on their own lines. */
function joinLines(lines: readonly CommentLine[], hanging: boolean): string {
  if (lines.length === 1) return textOfLine(lines[0]).trim();
  const margin = marginOf(lines.map(textOfLine).filter((line) => line.trim()));
  const samples = dedent(lines.map((line) => typeof line === "string" ? "" : line.sample));
  let text = "";
  let gap = "";
  let inItem = false;
  let previous = "";
  const width = lines.reduce((most, line) => Math.max(most, textOfLine(line).trim().length), 0);
  lines.forEach((line, index) => {
    const content = samples[index] || textOfLine(line).trim();
    if (!content) {
      [gap, inItem] = ["\n\n", false];
      return;
    }
    const indent = indentOf(textOfLine(line));
    const opens = OWN_LINE.test(content);
    const isSample = samples[index] !== "" ||
      (!hanging && !inItem && !opens && indent > margin + 1);
    const breaks = opens || isSample || (!hanging && endsWithoutStop(previous, content, width));
    const isHyphenated = /[a-z]-$/i.test(previous.slice(-2)) &&
      /^(?!(?:and|or|to) )\w/.test(content);
    if (text) text += gap || (breaks ? "\n" : isHyphenated ? "" : " ");
    text += content;
    previous = content;
    inItem = !isSample && (opens || (inItem && indent > margin));
    gap = isSample ? "\n" : "";
  });
  return text.trimStart();
}

/**
 * Whether `line` is a sentence without its full stop, which must not run into `next`. A capital shows
 * that if the word is no name, or if it would have fitted on the line in a comment of this `width`.
 */
function endsWithoutStop(line: string, next: string, width: number): boolean {
  const word = CAPITALISED_WORD.exec(next)?.[0];
  if (!word || endsSentence(line) || leadsOn(line, next)) return false;
  return OPENING_WORD.test(word) || hasSentenceWord(word) || beginsWithVerb(word) ||
    line.length + word.length < Math.min(width, FULL_LINE);
}

/** The lines that follow a licence notice, if `lines` begin with one. */
export function withoutLicence(lines: readonly string[]): readonly string[] {
  if (!lines.slice(0, 8).some((line) => isLicence(line.trim()))) return lines;
  let last = lines.findLastIndex((line) => LICENCE_WORDS.test(line));
  while (!lines[last]?.endsWith(".") && /^\s*[a-z(]/.test(lines[last + 1] ?? "")) last++;
  return lines.slice(last + 1);
}

/** Whether a comment is marked as documentation with the keystone tag. */
export function hasKeystone(lines: readonly string[], keystone = "doc"): boolean {
  return lines.some((line) => line.includes("@") && TAG.exec(line)?.[1] === keystone);
}

/** The setting that `known` and the remarks on it make together. A tag outranks what is known. */
export function describe(
  known: Partial<Draft> & { key: string },
  remarks: Remarks,
  keystone = "doc",
): Draft {
  const setting: Draft = settingOf(known);
  setting.aliases = known.aliases;
  setting.derived = known.derived;
  setting.document = known.document;
  setting.lastLine = known.lastLine;
  setting.description = remarks.text;
  if (!remarks.tags.length) return setting;

  const texts = [remarks.text];
  const examples = setting.exampleValues = [...setting.exampleValues];
  const fields = new Map(Object.entries(known.fields ?? {}));

  for (const { name, text } of remarks.tags) {
    if (name === keystone || name === "description") texts.push(text);
    else if (name === "default") setting.defaultValue = text;
    else if (name === "example") examples.push({ value: text });
    else if (name === "deprecated") setting.deprecated = text || true;
    else if (name === "required") setting.required = !/^(?:no|false)\b/i.test(text);
    else if (name === "type" || name === "name" || name === "sortKey") {
      setting[name] = text || setting[name]!;
    } else if (name === "group" || name === "section") setting.group = text;
    else if (name !== "property") {
      fields.set(name, fields.has(name) ? `${fields.get(name)}\n${text}` : text || "✓");
    }
  }
  setting.description = paragraphs(texts);
  if (known.type && setting.type !== known.type) setting.valueType ??= known.type;
  setting.hasDefaultTag = remarks.tags.some(({ name }) => name === "default");
  if (known.type && setting.defaultValue !== known.defaultValue) setting.isDefaultStated = true;
  if (fields.size) setting.fields = Object.fromEntries(fields);
  return setting;
}
