// A YAML text as a plain tree, with its aliases and merges resolved.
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
import { InputError } from "../../../problems.ts";
import { Budget, checkDepth } from "../../limits.ts";
import { parseYaml } from "./parse_yaml.ts";

export interface YamlNode {
  /** Its key, or its place in a list. */
  name: string | number;
  type: string;
  /** Where its key is written. A copy through an alias has its original's. */
  line: number;
  lastLine: number;
  column: number;
  /** A scalar's value. A number stays as typed: version 1.10 is not 1.1. */
  text?: string;
  /** Such as `!Ref`, whose meaning only the file's program knows. */
  tag?: string;
  isAlias: boolean;
  /** Its value is text on the lines below. */
  isBlock: boolean;
  trailing?: string;
  children: YamlNode[];
}

/** `: &anchor !tag | # text`, the rest of a line whose value is below. */
const REMARK_AFTER_KEY = /[ \t]*:(?:[ \t]+(?:[&!]\S*|[|>][-+\d]{0,2}|[[{]))*[ \t]+#+(.*)/y;
const REMARK = /,?[ \t]+#+(.*)/y;

/** The root of each document in `text`. Its line is the document's first. */
export function treesOf(text: string, file?: string): YamlNode[] {
  return new TreeBuilder(text, file).trees();
}

/** A node's value as JSON, but that numbers and tags stay as they are written. */
export function jsonOf({ type, text, tag, children }: YamlNode): string {
  const json = type === "list"
    ? `[${children.map(jsonOf).join(",")}]`
    : type === "object"
    ? `{${children.map((child) => `${JSON.stringify(child.name)}:${jsonOf(child)}`).join(",")}}`
    : type === "string"
    ? JSON.stringify(text)
    : text!;
  return tag ? `${tag} ${json}` : json;
}

class TreeBuilder {
  readonly #counter = new LineCounter();
  readonly #budget = new Budget();
  readonly #targets = new Map<Node, Node>();

  constructor(private readonly text: string, private readonly file?: string) {}

  trees(): YamlNode[] {
    return parseYaml(this.text, this.#counter, this.file).map((document) => {
      this.#findAnchors(document);
      const root = this.#node("", undefined, document.contents, 0);
      return { ...root, line: this.#place(document.range[0]).line, column: -1 };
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
      const name = isScalar(key) ? key.source ?? "" : jsonOf(this.#node("", key, key, depth + 1));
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

  /** `key` is the value itself, for an item of a list. */
  #node(name: string | number, key: unknown, written: unknown, depth: number): YamlNode {
    const [start, keyEnd] = rangeOf(key);
    const { line, col } = this.#counter.linePos(start);
    const value = this.#resolve(written);
    const type = typeOf(value);
    const text = !isScalar(value)
      ? (type === "null" ? "null" : undefined)
      : type === "number"
      ? value.source!
      : String(value.value);
    checkDepth(depth, { file: this.file, line });
    this.#budget.spend(`${name}`.length + (text?.length ?? 0), { file: this.file, line });

    const children = isSeq(value)
      ? value.items.map((item, index) => this.#node(index, item, item, depth + 1))
      : isMap(value)
      ? Array.from(
        this.#pairs(value, depth),
        ([name, pair]) => this.#node(name, pair.key, pair.value, depth + 1),
      )
      : [];
    const end = Math.max(keyEnd, rangeOf(written)[1]);
    const endsInLine = this.text[end - 1] !== "\n";
    const isFlow = isAlias(written) || !children.length || /[\]}]/.test(this.text[end - 1]);
    return {
      name,
      type,
      line,
      lastLine: isFlow
        ? Math.max(line, this.#place(end - 1).line)
        : children.reduce((last, child) => Math.max(last, child.lastLine), line),
      column: col - (typeof name === "number" ? 2 : 1),
      text,
      tag: isNode(value) && value.tag?.startsWith("!") ? value.tag : undefined,
      isAlias: isAlias(written),
      isBlock: isScalar(value) && value.type?.startsWith("BLOCK") === true,
      trailing: (key === written ? undefined : this.#match(REMARK_AFTER_KEY, keyEnd)) ??
        (endsInLine && isFlow ? this.#match(REMARK, end) : undefined),
      children,
    };
  }

  #match(pattern: RegExp, offset: number): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[1].trim();
  }
}

function rangeOf(node: unknown): readonly number[] {
  return isNode(node) && node.range || [0, 0];
}

function typeOf(node: unknown): string {
  if (isSeq(node)) return "list";
  if (isMap(node)) return "object";
  const value = isScalar(node) ? node.value : null;
  return value === null
    ? "null"
    : /^(?:number|boolean)$/.test(typeof value)
    ? typeof value
    : "string";
}
