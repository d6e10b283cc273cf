import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  type Pair,
  visit,
  type YAMLMap,
} from "yaml";
import { textOf } from "../../document/line.ts";
import { InputError } from "../../problems.ts";
import { indentOf } from "../../text/indent.ts";
import type { CommentIndex } from "../comments/comment_index.ts";
import { commentedReader, disabledEntries, type Entry } from "../comments/commented_entries.ts";
import { lastAbove } from "./last_above.ts";
import { parseYaml } from "./parse_yaml.ts";
import { dottedKey } from "./spelling.ts";
import { Budget, checkDepth } from "../limits.ts";
import type { Reader } from "../reader.ts";
import { helmComment, helmDescriptions } from "./helm_docs.ts";

type Path = readonly (string | number)[];

/** A key of the file, by which a disabled line finds its parent. */
interface Scope {
  line: number;
  column: number;
  path: Path;
  parent?: Scope;
}

export const readYaml: Reader = commentedReader("yaml", ({ name, text }, comments) => {
  const flattener = new Flattener(text, name, comments);
  const live = flattener.entries([]);
  const scopes = flattener.scopes.sort((a, b) => a.line - b.line);

  const disabled = disabledEntries(comments, (run, first) => {
    // A list item that is switched off is part of a value, not a setting.
    if (run.startsWith("- ")) return [];
    const column = indentOf(first.text) + Math.max(0, indentOf(textOf(first)) - 1);
    let scope = lastAbove(scopes, first.number);
    while (scope && scope.column >= column) scope = scope.parent;
    return new Flattener(run).entries(scope?.path ?? []);
  });
  for (const entry of disabled) entry.comment = helmComment(comments.above(entry.line));
  return [...live, ...disabled].filter(({ comment }) => !isIgnored(comment));
});

/** Turns the documents of a YAML text into one entry for each leaf. */
class Flattener {
  readonly scopes: Scope[] = [];
  readonly #counter = new LineCounter();
  readonly #budget = new Budget();
  readonly #targets = new Map<Node, Node>();
  readonly #byFullKey: Map<string, string[]>;

  constructor(
    private readonly text: string,
    private readonly file?: string,
    private readonly comments?: CommentIndex,
  ) {
    this.#byFullKey = helmDescriptions(comments?.lines ?? []);
  }

  entries(path: Path): Entry[] {
    return parseYaml(this.text, this.#counter, this.file).flatMap((document, index) => {
      this.#findAnchors(document);
      const entries = this.#children(document.contents, path, false);
      return index
        ? entries.map((entry) => ({ ...entry, document: index, group: `Document ${index + 1}` }))
        : entries;
    });
  }

  #place(offset = 0): { file?: string; line: number } {
    return { file: this.file, line: this.#counter.linePos(offset).line };
  }

  #findAnchors(document: Document): void {
    const anchors = new Map<string, Node>();
    visit(document, {
      Node: (_, node, ancestors) => {
        const place = this.#place(node.range?.[0]);
        checkDepth(ancestors.length / 2, place);
        if (node.anchor) anchors.set(node.anchor, node);
        if (!isAlias(node)) return;
        const target = anchors.get(node.source);
        if (!target) throw new InputError(`no anchor is named &${node.source}`, place);
        if (ancestors.includes(target)) {
          throw new InputError(`*${node.source} stands inside itself`, place);
        }
        this.#targets.set(node, target);
      },
    });
  }

  #resolve(node: unknown): unknown {
    return isAlias(node) ? this.#targets.get(node) : node;
  }

  /** A map's pairs by key, with those that `<<` merges in. */
  #pairs(map: YAMLMap, depth: number): Map<string, Pair> {
    const place = this.#place(map.range?.[0]);
    checkDepth(depth, place);
    const pairs = new Map<string, Pair>();
    for (const pair of map.items) {
      const key = this.#resolve(pair.key);
      const name = isScalar(key) ? key.source ?? "" : this.#json(key, depth + 1);
      if (name !== "<<") {
        pairs.set(name, pair);
        continue;
      }
      const value = this.#resolve(pair.value);
      for (const base of isSeq(value) ? value.items.map((item) => this.#resolve(item)) : [value]) {
        for (const [inherited, basePair] of isMap(base) ? this.#pairs(base, depth + 1) : []) {
          if (!pairs.has(inherited)) pairs.set(inherited, basePair);
        }
      }
    }
    this.#budget.spend(0, place, pairs.size);
    return pairs;
  }

  /** With `describedOnly`, a parent's row already shows these values, as helm-docs has it. */
  #children(node: unknown, path: Path, describedOnly: boolean, parent?: Scope): Entry[] {
    if (isSeq(node)) {
      return node.items.flatMap((item, index) =>
        this.#entry(item, item, [...path, index], describedOnly, parent)
      );
    }
    if (!isMap(node)) return [];
    const pairs = this.#pairs(node, path.length);
    const named = this.#resolve(pairs.get("name")?.value);
    return [...pairs].flatMap(([name, { key, value }]) => {
      const entries = this.#entry(key, value, [...path, name], describedOnly, parent);
      // In `name: DB_PASSWORD, value: …`, the name says what the value is.
      if (name === "value" && isScalar(named) && entries[0]) {
        entries[0].aliases = [String(named.value)];
      }
      return entries;
    });
  }

  #entry(
    start: unknown,
    written: unknown,
    path: Path,
    describedOnly: boolean,
    parent?: Scope,
  ): Entry[] {
    const { line, col } = this.#counter.linePos(isNode(start) ? start.range?.[0] ?? 0 : 0);
    const isItem = typeof path[path.length - 1] === "number";
    const scope: Scope = { line, column: col - (isItem ? 2 : 1), path, parent };
    const inherited = parent !== undefined && line < parent.line;
    if (!inherited) this.scopes.push(scope);
    checkDepth(path.length, { file: this.file, line });

    // Spring reads `a.b: 1` as two levels, and so do people.
    const key = dottedKey(
      path.flatMap((part): Path =>
        /^[\w-]+(?:\.[\w-]+)+$/.test(`${part}`) ? `${part}`.split(".") : [part]
      ),
    );
    const value = this.#resolve(written);
    const above =
      isItem && isMap(value) || line === parent?.line && typeof path[path.length - 2] !== "number"
        ? []
        : this.#commentAbove(line);
    const helm = this.#byFullKey.get(key) ?? helmComment(above);
    if (isIgnored(above)) return [];
    const isLeaf = isMap(value)
      ? !value.items.length
      : !(isSeq(value) && value.items.some((item) => this.#needsOwnRow(item, line)));
    const children = isLeaf
      ? []
      : this.#children(value, path, describedOnly || helm !== undefined, scope);
    // A parent has no row of its own, but with one value under it, its comment is about that value.
    if (!helm && children.length === 1 && !children[0].comment?.length) children[0].comment = above;
    if (!helm && (describedOnly || !isLeaf)) return children;

    const isText = isScalar(value) && typeof value.value === "string";
    const defaultValue = isText ? String(value.value) : this.#json(value, path.length);
    this.#budget.spend(key.length + defaultValue.length, { file: this.file, line });
    const trailing = isNode(written) && written.comment && this.#endsOnItsLine(written)
      ? written.comment.split("\n")[0].trim()
      : undefined;
    const entry = { key, line: inherited ? parent.line : line, comment: helm ?? above, trailing };
    return [{
      ...entry,
      defaultValue,
      type: typeOf(value),
      derived: isAlias(written) || !isScalar(value),
    }, ...children];
  }

  #commentAbove(line: number): readonly string[] {
    const comment = this.comments?.above(line) ?? [];
    this.#budget.spendOnComment(comment, { file: this.file, line });
    return comment;
  }

  /** A list is one value, unless it holds maps, or items that helm-docs describes one by one. */
  #needsOwnRow(item: unknown, listLine: number): boolean {
    const { line } = this.#place(isNode(item) ? item.range?.[0] : 0);
    return isMap(this.#resolve(item)) ||
      (line > listLine && helmComment(this.#commentAbove(line)) !== undefined);
  }

  /** The library also gives a node the comments on the lines after it. */
  #endsOnItsLine(node: Node): boolean {
    return /^[ \t]*#/.test(this.text.slice(node.range![1], node.range![1] + 200)) &&
      this.text[node.range![1] - 1] !== "\n";
  }

  #json(written: unknown, depth: number): string {
    const node = this.#resolve(written);
    const place = this.#place(isNode(written) ? written.range?.[0] : 0);
    checkDepth(depth, place);
    this.#budget.spend(isScalar(node) ? node.source?.length ?? 0 : 0, place);
    if (isSeq(node)) return `[${node.items.map((item) => this.#json(item, depth + 1)).join(",")}]`;
    if (isMap(node)) {
      const pairs = [...this.#pairs(node, depth)].map(([name, { value }]) =>
        `${JSON.stringify(name)}:${this.#json(value, depth + 1)}`
      );
      return `{${pairs.join(",")}}`;
    }
    if (!isScalar(node)) return "null";
    // A number stays as typed: version 1.10 is not 1.1.
    return typeof node.value === "number" ? node.source! : JSON.stringify(node.value);
  }
}

function isIgnored(comment: readonly string[] = []): boolean {
  return comment.some((line) => /^\s*@ignored?\s*$/.test(line));
}

function typeOf(node: unknown): string {
  if (isSeq(node)) return "list";
  if (isMap(node)) return "object";
  const type = isScalar(node) ? typeof node.value : "object";
  return type === "object" ? "null" : type;
}
