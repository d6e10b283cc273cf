// A file's parts as its code gives them, for a file whose comments give no headings.
import { countWhile, groupBy } from "../collections.ts";
import { MASK } from "../secrets/values.ts";
import {
  blockName,
  isBranch,
  isScrap,
  isStep,
  isTelling,
  selectorName,
} from "../statements/block_name.ts";
import { isCode } from "../statements/line.ts";
import type { Statement } from "../statements/statements.ts";
import { labelledGroups } from "./label_outline.ts";
import type { Source } from "./notes/source.ts";
import { type CodeSection, runsOf } from "./runs.ts";
import { topicOf, topicRuns } from "./topics.ts";

export type { CodeSection };

/** Fewer entries than this make no list. */
const FEW = 3;
const MIN_BLOCK_LINES = 3;
/** A block with more than this share of the file is looked through. */
const WRAPPER_SHARE = 0.6;
/** A run with more than this share of the file is divided. */
const RUN_SHARE = 0.3;
/** Beside this many blocks, the single lines between them are not worth an entry. */
const ENOUGH_BLOCKS = 8;
/** An owner whose labels cover this share of the code has outlined the file. */
const LABELLED_SHARE = 0.5;
/** A list whose entries cover less of the code than this would be a chance selection. */
const LEAST_COVERED = 0.25;
/** With more entries than this, `[url "a"]` and `[url "b"]` share one. */
const MANY = 16;
/** `build: deps`, in a Makefile or a Justfile */
const RECIPE = /^@?(\w[\w-]*)[^:]*:(?!=)/;
/** Names that every Nix module or plugin's spec has. What they hold says more. */
const HOLDER = /^(?:config|opts|outputs|perSystem|flake|settings)$/;
const MAX_HEAD = 200;
/** How many of a table's first statements may name it. */
const MAX_LABEL_DISTANCE = 4;

interface Part extends CodeSection {
  kind?: "definition" | "block" | "setting" | "run";
  /** A section's name without its last part. */
  family?: string;
}

/**
 * The labelled groups, sections, functions, plugins, blocks and runs of like lines of a file, in its
 * order. No name stands twice. With `most`, it is a list of contents: no longer than that, and empty
 * if it would miss most of the file.
 */
export function codeOutline(source: Source, most = Infinity): CodeSection[] {
  const { lines, statements } = source;
  const code = lines.filter(isCode);
  const shareOf = (sections: readonly CodeSection[]): number => {
    const before = (line: number): number => countWhile(code, ({ number }) => number < line);
    return sections.reduce((sum, { first, last }) => sum + before(last + 1) - before(first), 0) /
      code.length;
  };
  // In a file that is all one block, the labels stand inside that block.
  const inner = statements.all.find(({ parent }) => parent && shareOfLines(parent) > WRAPPER_SHARE);
  function shareOfLines({ first, last }: Statement): number {
    return (last - first) / (lines.length - source.firstCode);
  }
  const groups = labelledGroups(source, inner ? lines[inner.first].indent : 0)
    .filter((group) => shareOf([group]) < WRAPPER_SHARE);
  const labels = groups.filter(({ isClear }) => isClear);
  // The owner's word for some lines is better than the beginning that they share.
  const parts = statementOutline(source)
    .filter((part) => part.kind !== "run" || !overlaps(labels, part));
  const isLabelled = labels.length >= FEW &&
    (shareOf(labels) >= LABELLED_SHARE || oneOfEachName(parts).length < FEW);
  const definitions = parts.filter(({ kind }) => kind === "definition");
  const merged = isLabelled
    ? [...groups, ...parts.filter(({ first }) => !overlaps(groups, { first, last: first }))]
    : [...parts, ...definitions.length < ENOUGH_BLOCKS ? apartFrom(parts, labels) : []];
  const entries = oneOfEachName(
    joinNamesakes(inOrder(merged.length > MANY && most < Infinity ? byFamily(merged) : merged)),
  );
  const needed = entries.length < FEW ? WRAPPER_SHARE : LEAST_COVERED;
  return shortened(most < Infinity && shareOf(merged) < needed ? [] : entries, most)
    .map(({ name, first, last }) => ({ name, first, last }));
}

function statementOutline({ lines, statements, syntax }: Source): Part[] {
  const children = groupBy(statements.all, ({ parent }) => parent);
  const headOf = ({ first }: Statement): string =>
    lines[first].text.slice(lines[first].start, lines[first].start + MAX_HEAD).trimEnd();
  const spanOf = ({ first, last }: Statement) => ({
    first: lines[first].number,
    last: lines[last].number,
  });
  const top = children.get(undefined) ?? [];
  const total = top.length ? top[top.length - 1].last - top[0].first + 1 : 0;

  function partOf(statement: Statement): Part | undefined {
    const head = headOf(statement);
    if (statement.isSection) {
      const name = /^\[+(.*?)\]+\s*(?:[#;]|$)/.exec(head)?.[1] ?? head;
      const family = name.trim().replace(/ ".*|\.(?:"[^"]*"|[^."]+)$/, "");
      return { name: name.trim(), kind: "definition", ...spanOf(statement), family };
    }
    const recipe = /^(?:just|makefile)$/.test(syntax.name) && !statement.parent &&
      RECIPE.exec(head);
    if (recipe) return { name: recipe[1], kind: "definition", ...spanOf(statement) };
    const inner = children.get(statement)?.slice(0, MAX_LABEL_DISTANCE) ?? [];
    // The last selector of a list does not name the rule.
    const found = /^(?:s?css|rasi)$/.test(syntax.name)
      ? !lines[statement.first - 1]?.text.endsWith(",") && selectorName(head)
      : blockName(head, inner.map(headOf));
    if (!found || !hasName(found) || (!found.isDefinition && topicOf(head))) return undefined;
    const isBlock = statement.last - statement.first + 1 >= MIN_BLOCK_LINES;
    const kind = found.isDefinition ? "definition" : isBlock ? "block" : "setting";
    return { name: found.name.trim(), kind, ...spanOf(statement) };
  }

  /** What a wrapper, a condition or a bare table holds stands, for a reader, beside what is around it. */
  function inside(statement: Statement, part?: Part): Part[] {
    const inner = children.get(statement);
    if (!inner) return [];
    const share = (statement.last - statement.first) / total;
    if (share > WRAPPER_SHARE) return outlineOf(inner, true);
    if (part) return share > RUN_SHARE && HOLDER.test(part.name) ? outlineOf(inner, false) : [];
    return isBranch(headOf(statement))
      ? inner.flatMap((child) => partOf(child) ?? []).filter(({ kind }) => kind === "definition")
      : outlineOf(inner, false);
  }

  /** The outline of the statements that stand side by side in the file or in one block. */
  function outlineOf(level: readonly Statement[], isFile: boolean): Part[] {
    const parts = level.map(partOf);
    const groups = keywordGroups(level);
    if (groups.length >= FEW) return groups;
    const blocks: Part[] = [];
    /** The stretches of other statements between the blocks, each named by its whole line. */
    const flat: CodeSection[][] = [[]];
    const hasDefinitions = parts.filter((part) => part?.kind === "definition").length >= FEW;
    for (const [index, statement] of level.entries()) {
      const part = parts[index];
      const head = headOf(statement).replace(/^- +/, "");
      const isWhole = (hasDefinitions && part?.kind === "definition") || (!part && topicOf(head));
      const within = isWhole ? [] : inside(statement, part);
      if (within.length >= (part ? FEW - 1 : 1)) {
        for (const section of within) blocks.push(section);
      } else if (part && part.kind !== "setting") {
        blocks.push(part);
      } else {
        if (!isStep(head)) flat[flat.length - 1].push({ name: head, ...spanOf(statement) });
        continue;
      }
      flat.push([]);
    }
    if (!isFile) return blocks;
    const minLines = blocks.length < ENOUGH_BLOCKS ? 0 : total / ENOUGH_BLOCKS;
    const topics = flat.flatMap((stretch) =>
      topicRuns(stretch.map((one) => ({ ...one, name: topicOf(one.name) ?? "" })))
    );
    const runs = flat.flatMap((stretch) =>
      runsOf(stretch.filter(({ name }) => !topicOf(name)), total * RUN_SHARE)
    ).filter((run) => sizeOf(run) > minLines && !isScrap(run.name) && !run.name.includes("/"))
      .map((run): Part => ({ ...run, kind: "run" }));
    return inOrder([...blocks, ...topics, ...apartFrom(topics, runs)]);
  }

  /** Lisp's `:ui` on a line of its own heads the forms down to the next, as in Doom's `init.el`. */
  function keywordGroups(level: readonly Statement[]): Part[] {
    const heads = level.filter((statement) => /^:[\w-]+$/.test(headOf(statement)));
    if (heads.length < ENOUGH_BLOCKS) return [];
    return heads.map((head, nth) => ({
      name: headOf(head),
      first: lines[head.first].number,
      last: lines[(heads.at(nth + 1)?.first ?? level[level.length - 1].last + 1) - 1].number,
    }));
  }

  return outlineOf(top, true).filter(hasName);
}

const sizeOf = ({ first, last }: CodeSection): number => last - first + 1;
const inOrder = (sections: Part[]) => sections.sort((a, b) => a.first - b.first);
const longestFirst = (sections: readonly CodeSection[]) =>
  sections.toSorted((a, b) => sizeOf(b) - sizeOf(a));

function hasName({ name }: { name: string }): boolean {
  return isTelling(name) && !name.includes(MASK);
}

/** Of the parts that share a name, the first that is not far smaller than the largest. */
function oneOfEachName(sections: readonly CodeSection[]): CodeSection[] {
  const namesakes = [...groupBy(sections, ({ name }) => name.toLowerCase()).values()];
  return inOrder(namesakes.map((group) => {
    const largest = sizeOf(longestFirst(group)[0]);
    return group.find((section) => sizeOf(section) * FEW >= largest)!;
  }));
}

/** `taken` are in the file's order. */
function overlaps(taken: readonly CodeSection[], other: Omit<CodeSection, "name">): boolean {
  return taken[countWhile(taken, ({ last }) => last < other.first)]?.first <= other.last;
}

function apartFrom(taken: readonly CodeSection[], others: readonly Part[]): Part[] {
  return others.filter((other) => !overlaps(taken, other));
}

function byFamily(parts: readonly Part[]): Part[] {
  const families = groupBy(parts, ({ family }) => family);
  return parts.map((part) =>
    part.family && families.get(part.family)!.length >= FEW ? { ...part, name: part.family } : part
  );
}

/** Ten `[[keymap]]` tables in a row are one entry. */
function joinNamesakes(sections: readonly CodeSection[]): CodeSection[] {
  const joined: CodeSection[] = [];
  for (const section of sections) {
    const previous = joined.at(-1);
    if (previous?.name === section.name) previous.last = section.last;
    else joined.push({ ...section });
  }
  return joined;
}

function shortened(sections: CodeSection[], most: number): CodeSection[] {
  if (sections.length <= most) return sections;
  // The longest of each stretch, so that the list reaches every part of the file.
  const step = sections.length / most;
  const stretches = groupBy([...sections.entries()], ([index]) => Math.floor(index / step));
  return [...stretches.values()].map((stretch) => longestFirst(stretch.map(([, one]) => one))[0]);
}
