// A file's tree with each node's key, and with the lines that are switched off grafted into it.
import { groupBy } from "../../../collections.ts";
import { disabledEntries, numberIn } from "../../comments/disabled_entries.ts";
import { isInsideComment, type Row, rowNear } from "../../comments/row.ts";
import { Budget } from "../../limits.ts";
import { lastAbove } from "../last_above.ts";
import { dottedKey } from "../../spelling.ts";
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

  /** Adds what is commented out in `rows`. What cannot be a key where it stands becomes a sample. */
  graftDisabled(rows: readonly Row[]): void {
    const written = this.nodes.filter(({ node, line }) => node.line === line)
      .sort((a, b) => a.line - b.line);
    disabledEntries(rows, [], (text, run) => {
      const parent = holderOf(run, lastAbove(written, run[0].number) ?? this.roots[0], rows);
      const [root] = parent ? treesOf(text) : [];
      if (!parent || root?.type !== "object") return [];
      const repeated = repeatedBy(root.children[0], parent);
      if (repeated && isInsideComment(run, rows)) return [];
      const holder = repeated?.parent ?? parent;
      for (const child of root.children) {
        holder.children.push(this.#keyed(renumbered(child, run), holder, true));
      }
      return root.children;
    });
  }
}

function renumbered(node: YamlNode, run: readonly Row[]): YamlNode {
  return {
    ...node,
    line: numberIn(run, node.line),
    lastLine: numberIn(run, node.lastLine),
    children: node.children.map((child) => renumbered(child, run)),
  };
}

/** The map that `run` would be in, given the last live node above it. Nothing, if it is part of a value. */
function holderOf(
  run: readonly Row[],
  above: KeyedNode | undefined,
  rows: readonly Row[],
): KeyedNode | undefined {
  const [{ indent, number }] = run;
  if (!above) return undefined;
  const { type, children, isBlock, line, column } = above.node;
  if (above.parent && !children.length && rowNear(run[0], -1, rows)?.number === line) {
    // Charts show what an empty map could hold right below it, and often no further in.
    const standsAlone = rowNear(run[run.length - 1], 1, rows)?.role !== "code";
    if (type === "object" && indent <= column && standsAlone && indent + 1 >= column) {
      return undefined;
    }
    if (isBlock || (type === "list" && indent > column)) return undefined;
  }
  for (let at: KeyedNode | undefined = above; at; at = at.parent) {
    const { type, column, lastLine } = at.node;
    if (column < indent && (type === "object" || type === "null")) return at;
    if (type === "list" && (number < lastLine || column + 1 < indent)) return undefined;
  }
}

/** The map from `parent` up that `node` spells out again, as a sample of its whole path does. */
function repeatedBy(node: YamlNode | undefined, parent: KeyedNode): KeyedNode | undefined {
  if (node?.type !== "object") return undefined;
  let at: KeyedNode | undefined = parent;
  while (at && at.node.name !== node.name) at = at.parent;
  return at;
}
