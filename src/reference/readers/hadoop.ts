// Hadoop's XML: a list of `<property>`, each with a `<name>`, a `<value>` and a `<description>`.
import { XmlComment, type XmlDocument, XmlElement, type XmlNode, XmlText } from "@rgrove/parse-xml";
import { lineFinder } from "../../text/line_finder.ts";
import { describe, paragraphs, proseOf, remarksOf } from "../comments/describe.ts";
import { withTrueDefaults } from "../comments/disabled_defaults.ts";
import type { Entry } from "../comments/entry.ts";
import { foldRepeats } from "../comments/fold_repeats.ts";
import { headingReachIn, isNotice } from "../comments/heading_reach.ts";
import type { Draft } from "../reader.ts";
import { inferredType } from "../spelling.ts";
import { elementsOf } from "./parse_xml.ts";
import { linesOfText, splitComment } from "./xml_comments.ts";

/** A comment's words, or a property, with the lines that it takes. */
type Item = { line: number; lastLine: number } & (Words | Property);
type Words = { words: readonly string[]; element?: undefined };
type Property = { element: XmlElement; disabled?: true };

const OWN_PARTS = ["name", "value", "description"];
const INLINE_MARKUP = /^(?:a|b|i|u|em|strong|code|tt|span|sub|sup)$/i;
const NAMES_A_SECTION = /\b(?:properties|settings|config(?:uration)?s?|options|parameters)\b/i;
const ENDS_AS_SECTION = / (?:properties|settings|config(?:uration)?s|options|parameters)$/i;
const ENDS_A_SECTION = /^end(?: of)?\b/i;
const SENTENCE_OR_TAG = /[.!?](?:\s|$)|^@|^(?:TODO|FIXME|NOTE)\b/;
const MAX_HEADING_WORDS = 8;
/** In a file with headings, `<!-- SegmentReader -->` is another. */
const MAX_LABEL_WORDS = 2;
/** So few properties are taken to belong to their heading, whatever they are called. */
const MAX_TRUSTED_PROPERTIES = 3;
/** A file with no greater share of strangers under its headings is kept tidy, and is taken at its word. */
const TIDY_SHARE = 0.05;
/** What a banner is drawn with. */
const STROKES = /^[\s=*#~_-]+|(?<![\s=*#~_;:-])[\s=*#~_;:-]+$/g;

/** A row for each property. Nothing, if the document is not a list of them. */
export function hadoopSettings(
  document: XmlDocument,
  { name: file, text }: { name: string; text: string },
  keystone?: string,
): Draft[] | undefined {
  const root = document.root!;
  const isKnown = (child: XmlElement): boolean => isProperty(child) || /:include$/.test(child.name);
  if (!elementsOf(root).every(isKnown)) return undefined;
  const items = itemsOf(root, lineFinder(text), keystone);
  if (!items.some(({ element }) => element)) return undefined;

  const drafts: (Draft & Entry)[] = [];
  const opening = [proseOf(commentsIn(document, keystone).flat())];
  const introductions = new Map<string | undefined, string[]>([[undefined, opening]]);
  let group: string | undefined;
  /** The properties under each heading. */
  const runs: Draft[][] = [];
  let isGroupEmpty = true;
  let comments: (readonly string[])[] = [];

  items.forEach((item, index) => {
    const next = items.at(index + 1);
    if (item.element) {
      if (next && isRemarkOn(item, next)) comments.push(next.words);
      drafts.push(settingFor(item, comments, { file, group }, keystone));
      runs.at(-1)?.push(drafts.at(-1)!);
      [comments, isGroupEmpty] = [[], false];
      return;
    }
    if (index && isRemarkOn(items[index - 1], item)) return;
    const below = next && next.line <= item.lastLine + 1 ? next.element : undefined;
    const heading = headingOf(item.words, below, group !== undefined);
    if (heading) {
      group = ENDS_A_SECTION.test(heading.title) ? undefined : heading.title;
      isGroupEmpty = group !== undefined;
      runs.push([]);
      if (!introductions.has(group)) introductions.set(group, []);
      introductions.get(group)!.push(proseOf(heading.rest));
    } else if (isGroupEmpty && !below) introductions.get(group)!.push(proseOf(item.words));
    else comments.push(item.words);
  });

  for (const words of comments) introductions.get(group)!.push(proseOf(words));

  endGroups(runs, drafts);
  const settings = withTrueDefaults(foldRepeats(drafts));
  settings[0].fileDescription = paragraphs(opening) || undefined;
  introductions.delete(undefined);
  for (const setting of settings) {
    setting.groupDescription = paragraphs(introductions.get(setting.group) ?? []) || undefined;
    introductions.delete(setting.group);
  }
  return settings;
}

/** People add properties at the end of any group, so a heading keeps only those that are akin to it. */
function endGroups(runs: readonly Draft[][], all: readonly Draft[]): void {
  const reach = headingReachIn(all.map(({ key }) => key));
  const strangers = runs.flatMap((run) => {
    const title = run[0]?.group;
    if (title === undefined || run.length <= MAX_TRUSTED_PROPERTIES) return [];
    return run.slice(reach(title, run.map(({ key }) => key)));
  });
  if (strangers.length <= all.length * TIDY_SHARE) return;
  for (const stranger of strangers) delete stranger.group;
}

function isProperty(element: XmlElement): boolean {
  return element.name === "property" && elementsOf(element, "name").length > 0;
}

function partOf(property: XmlElement, name: string): string | undefined {
  return elementsOf(property, name).at(0)?.text.trim();
}

/** An element's text, in which the markup that parts words leaves a space. */
function wordsOf(element: XmlElement): string {
  const pieces: string[] = [];
  const pending: (XmlNode | string)[] = element.children.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node instanceof XmlElement) {
      const gap = INLINE_MARKUP.test(node.name) ? [] : [" "];
      for (const part of [...gap, ...node.children, ...gap].reverse()) pending.push(part);
    } else if (node instanceof XmlText) {
      pieces.push(pieces.at(-1) === " " ? node.text.replace(/^ /, "") : node.text);
    } else if (node === " " && /\S/.test(pieces.at(-1)?.at(-1) ?? "")) pieces.push(node);
  }
  return pieces.join("");
}

/** Our own marks, such as `<!--~:keep -->`, say nothing to a reader. */
function isComment(node: unknown): node is XmlComment {
  return node instanceof XmlComment && !node.content.startsWith("~");
}

function commentsIn(parent: XmlDocument | XmlElement, keystone?: string): (readonly string[])[] {
  return [...parent.children].filter(isComment).map(({ content }) =>
    splitComment(content, keystone).words
  );
}

/** The `<value>`s that are commented out inside a property. */
function otherValuesIn(property: XmlElement): string[] {
  return [...property.children].filter(isComment)
    .flatMap(({ content }) => splitComment(content).elements)
    .filter(({ name }) => name === "value").map(({ text }) => text.trim());
}

/** Where a property's row points: at its value if `~:keep` stands inside, so that the mark covers the row. */
function startOf(node: XmlNode): number {
  const isMarked = node instanceof XmlElement &&
    node.children.some((child) =>
      child instanceof XmlComment && child.content.startsWith("~:keep")
    );
  return (isMarked && elementsOf(node, "value").at(0) || node).start;
}

function itemsOf(root: XmlElement, lineAt: (offset: number) => number, keystone?: string): Item[] {
  return root.children.flatMap((node): Item[] => {
    const lines = { line: lineAt(startOf(node)), lastLine: lineAt(node.end) };
    if (node instanceof XmlElement) return isProperty(node) ? [{ ...lines, element: node }] : [];
    if (!isComment(node)) return [];
    const { words, elements } = splitComment(node.content, keystone);
    return [
      ...words.length ? [{ ...lines, words }] : [],
      ...elements.filter(isProperty).map((element): Item => ({
        ...lines,
        element,
        disabled: true,
      })),
    ];
  });
}

/** A comment after a property, on its line, is about that property. */
function isRemarkOn(property: Item, comment: Item): comment is Item & Words {
  return property.element !== undefined && !comment.element && comment.line === property.lastLine;
}

/**
 * `<!-- HTTP properties -->` heads a group. Right above the property `below`, a comment does so only
 * if it is a short name for a section. That must be plain where the property has no description.
 */
function headingOf(
  words: readonly string[],
  below: XmlElement | undefined,
  isInGroup: boolean,
): { title: string; rest: readonly string[] } | undefined {
  const lines = words.map((line) => line.replace(STROKES, ""));
  const first = lines.findIndex(Boolean);
  const runsOn = lines[first].endsWith(",");
  const title = runsOn ? lines.join(" ").trim() : lines[first];
  if (SENTENCE_OR_TAG.test(title) || isNotice(title)) return undefined;
  const rest = runsOn ? [] : words.filter((_, index) => index > first && lines[index]);
  const lead = title.split(/\s+/);
  const isShort = lead.length <= MAX_HEADING_WORDS;
  const namesSection = NAMES_A_SECTION.test(lead.slice(0, MAX_HEADING_WORDS / 2).join(" "));
  const isLabel = isInGroup && lead.length <= MAX_LABEL_WORDS && !rest.length;
  const isHeading = below
    ? isShort &&
      (partOf(below, "description") ? namesSection || isLabel : ENDS_AS_SECTION.test(title))
    : (isShort && !rest.length) || (namesSection && (isShort || runsOn || !rest.length));
  return isHeading ? { title, rest } : undefined;
}

function settingFor(
  { element, line, lastLine, disabled }: Item & Property,
  comments: readonly (readonly string[])[],
  place: { file: string; group?: string },
  keystone?: string,
): Draft & Entry {
  const defaultValue = partOf(element, "value")?.replace(/\n\s+/g, "\n");
  const fields = elementsOf(element)
    .filter((part) => !OWN_PARTS.includes(part.name) && !elementsOf(part).length)
    .map(({ name, text }) => [name, text.trim()]).filter(([, text]) => text);
  const remarks = [...comments, ...commentsIn(element, keystone)].map(remarksOf);
  const described = elementsOf(element, "description").at(0);
  const description = described ? proseOf(linesOfText(wordsOf(described))) : "";
  const draft = describe(
    {
      ...place,
      key: partOf(element, "name")!,
      defaultValue,
      type: defaultValue ? inferredType(defaultValue) : undefined,
      exampleValues: otherValuesIn(element).map((value) => ({ value })),
      fields: fields.length ? Object.fromEntries(fields) : undefined,
      disabled,
      line,
      lastLine,
    },
    {
      text: paragraphs([description, ...remarks.map(({ text }) => text)]),
      tags: remarks.flatMap(({ tags }) => tags),
    },
    keystone,
  );
  // Nothing replaces a final value.
  const isFinal = !disabled && partOf(element, "final") === "true";
  return { ...draft, line, whenRepeated: isFinal ? "is ignored" : undefined };
}
