// What a comment says about the setting below it: a description, and tags.
import { isLicence } from "../../document/guesses/wording.ts";
import { indentOf, marginOf } from "../../text/indent.ts";
import type { Draft } from "../reader.ts";
import { settingOf } from "../setting.ts";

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
const OWN_LINE = /^\s*(?:[-*+•]|\d{1,3}[.)])\s|^[\w-]+: /;
const LICENCE_WORDS = /licen[sc]|copyright|©|warrant|rights reserved|SOFTWARE\.|DAMAGE/i;

/** Splits comment lines into their text and their tags. A tag runs on until the next. */
export function remarksOf(lines: readonly string[]): Remarks {
  if (!lines.some((line) => line.includes("@"))) return { text: joinLines(lines, false), tags: [] };
  const parts = [{ name: "", lines: [] as string[] }];
  for (const line of lines.flatMap((line) => /^\s*@/.test(line) ? line.split(NEXT_TAG) : line)) {
    const tag = TAG.exec(line);
    if (tag) parts.push({ name: tag[1], lines: [` ${tag[2]}`] });
    else parts[parts.length - 1].lines.push(line);
  }
  const [untagged, ...tags] = parts.map(({ name, lines }) => ({
    name,
    text: joinLines(lines, name !== ""),
  }));
  return { text: untagged.text, tags };
}

/** Undoes wrapping, but keeps paragraphs apart, and list items and examples on their own lines. */
function joinLines(lines: readonly string[], hanging: boolean): string {
  if (lines.length === 1) return lines[0].trim();
  const margin = marginOf(lines.filter((line) => line.trim()));
  let text = "";
  let gap = "";
  let inItem = false;
  for (const line of lines) {
    const content = line.trim();
    if (!content) {
      gap = "\n\n";
      inItem = false;
      continue;
    }
    const opens = OWN_LINE.test(content);
    const isExample: boolean = !hanging && !inItem && !opens && indentOf(line) > margin + 1;
    if (text) text += gap || (opens || isExample ? "\n" : " ");
    text += content;
    inItem = opens || (inItem && indentOf(line) > margin);
    gap = isExample ? "\n" : "";
  }
  return text;
}

/** The lines that follow a licence notice, if `lines` begin with one. */
export function withoutLicence(lines: readonly string[]): readonly string[] {
  if (!lines.slice(0, 8).some((line) => isLicence(line.trim()))) return lines;
  let last = lines.findLastIndex((line) => LICENCE_WORDS.test(line));
  while (/^\s*[a-z(]/.test(lines[last + 1] ?? "")) last++;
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
  setting.description = remarks.text;
  if (!remarks.tags.length) return setting;

  const paragraphs = [remarks.text];
  const examples = setting.exampleValues = [...setting.exampleValues];
  const fields = new Map(Object.entries(known.fields ?? {}));

  for (const { name, text } of remarks.tags) {
    if (name === keystone || name === "description") paragraphs.push(text);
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
  setting.description = paragraphs.filter(Boolean).join("\n\n");
  if (fields.size) setting.fields = Object.fromEntries(fields);
  return setting;
}
