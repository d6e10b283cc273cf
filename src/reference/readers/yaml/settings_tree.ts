// A file's tree with each node's key, and with the lines that are switched off grafted into it.
import { countWhile, groupBy } from "../../../collections.ts";
import { InputError } from "../../../problems.ts";
import { numberIn } from "../../comments/disabled_entries.ts";
import { isInsideComment, type Row, textAbove } from "../../comments/row.ts";
import { Budget } from "../../limits.ts";
import { lastAbove } from "../last_above.ts";
import { dottedKey } from "../../spelling.ts";
import { isOpenMap, isStandIn } from "../../stand_ins.ts";
import { type Block, makeSample, type Uncommented } from "./disabled_blocks.ts";
import { treesOf, type YamlNode } from "./tree.ts";

export interface KeyedNode {
  node: YamlNode;
  key: string;
  parent?: KeyedNode;
  children: KeyedNode[];
  disabled: boolean;
  /** Where it stands in the file, which for a copy is where it was copied to. */
  line: number;
}

/** Spring reads `a.b: 1` as two levels, and so do people. */
const DOTTED = /^[\w-]+(?:\.[\w-]+)+$/;
/** `key: value` shows only that a map goes there. */
const ANY_PAIR = /^["']?(?:key|name)["']?: +["']?val(?:ue)?["']?$/i;

export class SettingsTree {
  readonly roots: KeyedNode[];
  readonly nodes: KeyedNode[] = [];
  readonly #budget = new Budget();
  /** To Helm, a key that has dots in it is one key. */
  readonly #quotesDots: boolean;

  constructor(text: string, private readonly file: string, isChart: boolean) {
    const documents = treesOf(text, file);
    this.#quotesDots = isChart && documents.length === 1;
    this.roots = documents.map((node) => {
      const first = this.nodes.length;
      const root = this.#keyed(node, undefined, false);
      this.#quoteClashes(this.nodes.slice(first));
      return root;
    });
  }

  #keyed(node: YamlNode, parent: KeyedNode | undefined, disabled: boolean): KeyedNode {
    const line = Math.max(node.line, parent && !disabled ? parent.line : 0);
    const keyed: KeyedNode = { node, key: "", parent, children: [], disabled, line };
    this.#name(keyed, this.#quotesDots);
    this.nodes.push(keyed);
    keyed.children = node.children.map((child) => this.#keyed(child, keyed, disabled));
    return keyed;
  }

  #name(keyed: KeyedNode, quotesDots: boolean): void {
    const { node: { name }, parent, line } = keyed;
    if (!parent) return;
    const own = !quotesDots && DOTTED.test(`${name}`) ? name : dottedKey([name]);
    keyed.key = parent.key && typeof name === "string" ? `${parent.key}.${own}` : parent.key + own;
    this.#budget.spend(keyed.key.length, { file: this.file, line });
  }

  /** `a.b` beside an `a` that holds a `b` is another key, and is quoted to show it. */
  #quoteClashes(nodes: readonly KeyedNode[]): void {
    if (this.#quotesDots || !nodes.some(({ node }) => DOTTED.test(`${node.name}`))) return;
    const isValue = ({ node }: KeyedNode): boolean =>
      node.type !== "object" || !node.children.length;
    const quoted = new Set<KeyedNode>();
    for (const alike of groupBy(nodes, ({ key }) => key).values()) {
      for (const clashing of alike.length > 1 && alike.some(isValue) ? alike : []) {
        for (let at: KeyedNode | undefined = clashing; at; at = at.parent) quoted.add(at);
      }
    }
    if (quoted.size) { for (const keyed of nodes) this.#name(keyed, quoted.has(keyed)); }
  }

  /** Adds the `blocks` that are still among `rows`. One whose path is unsure becomes a sample. */
  graftDisabled(blocks: readonly Block[], rows: readonly Row[]): void {
    const written = this.nodes.filter(({ node, line }) => node.line === line)
      .sort((a, b) => a.line - b.line);
    const liveNames = new Map<KeyedNode, Map<unknown, KeyedNode>>();
    const twinOf = ({ name }: YamlNode, holder: KeyedNode): KeyedNode | undefined => {
      if (!liveNames.has(holder)) {
        liveNames.set(holder, new Map(holder.children.map((child) => [child.node.name, child])));
      }
      return liveNames.get(holder)!.get(name);
    };
    const code = rows.filter(({ role }) => role === "code");

    /** Says whether the block is dealt with. */
    const graft = (block: Block): boolean => {
      const run = block.lines.map(({ row }) => row);
      const [{ number }] = run;
      const above = lastAbove(written, number) ?? this.roots[0];
      if (block.isAnnounced || !above || fillsEmptyMap(block, above.node)) return false;
      const below: Row | undefined = code[countWhile(code, (row) => row.number < number)];
      const parent = holderOf(block.lines[0], above, below);
      const node = parent && nodeOf(block);
      if (!node || isStandIn(`${node.name}`) || ANY_PAIR.test(block.lines[0].text)) return false;
      // A chart's comment spells out the path of a key that it speaks of.
      if (this.#quotesDots && DOTTED.test(`${node.name}`) && isInsideComment(run, rows)) {
        return false;
      }
      if (parent.parent && !below?.indent && standsAtMargin(block, rows)) return false;
      if (isAdrift(block, node, above, parent)) {
        if (run.length > 1) return false;
        // It is no sample of the key above either.
        run[0].role = "gap";
        return true;
      }
      const repeated = repeatedBy(node, parent);
      const holder = repeated?.parent ?? parent;
      const twin = repeated ?? twinOf(node, holder);
      // A live key that is written again with more in it is being shown in use.
      const isShown = twin && (twin.node.type !== "object" || !twin.node.children.length ||
        isInsideComment(run, rows));
      if (isShown && run.length > 1 && node.children.length) return false;
      holder.children.push(this.#keyed(renumbered(node, run), holder, true));
      return true;
    };

    const present = new Set(rows);
    for (const block of blocks) {
      if (!present.has(block.lines[0].row) || !graft(block)) makeSample(block.lines);
    }
  }
}

/** The one key that a block sets. In `a: []⏎- b`, the lines below the key become a sample of it. */
function nodeOf({ lines }: Block): YamlNode | undefined {
  const hasSample = lines.length > 1 && /:\s+(?:\[\]|\{\})/.test(lines[0].text);
  if (hasSample) makeSample(lines.slice(1));
  const text = lines.slice(0, hasSample ? 1 : undefined)
    .map(({ text, column }) => " ".repeat(Math.max(0, column - lines[0].column)) + text);
  try {
    const [root] = treesOf(`${text.join("\n")}\n`);
    const node = root?.type === "object" && root.children.length === 1 && root.children[0];
    return node && hasPlainKeys(node) ? node : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

export function holdsUsersNames({ name, children }: YamlNode): boolean {
  return isOpenMap(`${name}`) || children.some((child) => isStandIn(`${child.name}`));
}

/** A template's `{{ name }}` parses as a key, and so does a sentence with a colon in it. */
function hasPlainKeys({ name, type, children }: YamlNode): boolean {
  return !/[\s{]/.test(`${name}`) && (type === "list" || children.every(hasPlainKeys));
}

function renumbered(node: YamlNode, run: readonly Row[]): YamlNode {
  return {
    ...node,
    line: numberIn(run, node.line),
    lastLine: numberIn(run, node.lastLine),
    children: node.children.map((child) => renumbered(child, run)),
  };
}

/** Charts show what an empty map could hold right below it, and often no further in. */
function fillsEmptyMap({ lines, codeAbove, opensWithWords }: Block, above: YamlNode): boolean {
  const isEmptyMap = above.type === "object" && !above.children.length;
  const { indent } = lines[0].row;
  const isLevel = indent <= above.column && indent + 1 >= above.column;
  return isEmptyMap && codeAbove !== undefined && isLevel &&
    (!opensWithWords || lines.length > 1);
}

/**
 * Whether a key right below a live one, and further out, may have lost its indentation: it repeats
 * that key, or it ends the block with its marker at the margin.
 */
function isAdrift(
  { lines, codeAbove }: Block,
  node: YamlNode,
  above: KeyedNode,
  holder: KeyedNode,
): boolean {
  const [{ row, markerColumn }] = lines;
  if (codeAbove?.number !== row.number - 1 || holder === above || holder === above.parent) {
    return false;
  }
  return node.name === above.node.name || (!holder.parent && !markerColumn && lines.length === 1);
}

/** `# About a⏎#  a: 1`, apart from the map above it, may be a top-level key with a space too many. */
function standsAtMargin({ lines: [head], codeAbove }: Block, rows: readonly Row[]): boolean {
  const words = textAbove(head.row, rows);
  return !codeAbove && head.markerColumn === 0 && /^# ?\w/.test(words?.written ?? "") &&
    words?.role === "words";
}

/** The map that a key would be in, given the live lines around it. Nothing, if that is unsure. */
function holderOf(head: Uncommented, above: KeyedNode, below?: Row): KeyedNode | undefined {
  const { indent, number } = head.row;
  if (above.node.isBlock && number <= above.node.lastLine + 1 && indent > above.node.column) {
    return undefined;
  }
  for (let at: KeyedNode | undefined = above; at; at = at.parent) {
    const { type, column, lastLine, children } = at.node;
    if (type === "list" && (number < lastLine || column + 1 < indent)) return undefined;
    if (column >= indent || (type !== "object" && type !== "null")) continue;
    // In a file with no live key, only a key at the margin is surely at the top.
    if (!children.length && !at.parent) return indent === 0 ? at : undefined;
    if (!children.length) return holdsUsersNames(at.node) ? undefined : at;
    // It lines up with the map's keys, and would not take the live lines below it for its own.
    const keys = children[0].column;
    const linesUp = keys === head.markerColumn || Math.abs(keys - indent) <= 1;
    const cutsIn = below !== undefined && below.indent > keys;
    return linesUp && !cutsIn ? at : undefined;
  }
}

/** The map from `parent` up that `node` spells out again, as a sample of its whole path does. */
function repeatedBy(node: YamlNode | undefined, parent: KeyedNode): KeyedNode | undefined {
  if (node?.type !== "object") return undefined;
  let at: KeyedNode | undefined = parent;
  while (at && at.node.name !== node.name) at = at.parent;
  return at;
}
