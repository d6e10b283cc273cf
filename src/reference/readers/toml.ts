import type { AST } from "toml-eslint-parser";
import { addTo, countWhile } from "../../collections.ts";
import { settingsOfFile } from "../comments/commented_entries.ts";
import { numberIn } from "../comments/disabled_entries.ts";
import type { Entry } from "../comments/entry.ts";
import { rowsOf } from "../comments/row.ts";
import { dottedKey } from "../spelling.ts";
import { Budget, checkDepth } from "../limits.ts";
import type { Reader } from "../reader.ts";
import { parseToml } from "./parse_toml.ts";
import { disabledInSections } from "./sections.ts";

type Path = readonly (string | number)[];

export const readToml: Reader = (sources, { keystone }) =>
  sources.flatMap(({ name, text }) => {
    const rows = rowsOf(text, "toml");
    const tables = new Tables();
    const live = entriesOf(text, (table) => tables.live(table), name);
    const disabled = disabledInSections(
      rows,
      live,
      (text, run) =>
        entriesOf(text, (table) => tables.at(numberIn(run, table.loc.start.line), table)),
    );
    return settingsOfFile({ name, rows, entries: [...live, ...disabled] }, keystone);
  });

/** Where each table of a file stands. A disabled `[[bin]]` is the one that would come next. */
class Tables {
  readonly #paths = new Map<number, Path>();
  /** The lines of each array's tables, by its key. */
  readonly #arrays = new Map<string, number[]>();
  /** The same for the disabled tables so far. */
  readonly #added = new Map<string, number[]>();

  live({ kind, loc, resolvedKey }: AST.TOMLTable): Path {
    if (kind === "array") addTo(this.#arrays, dottedKey(resolvedKey.slice(0, -1)), loc.start.line);
    this.#paths.set(loc.start.line, resolvedKey);
    return resolvedKey;
  }

  /** The path of `table`, which was parsed apart from the file, and stands at its `line`. */
  at(line: number, table: AST.TOMLTable): Path {
    if (!this.#paths.has(line)) this.#paths.set(line, this.#resolve(line, table));
    return this.#paths.get(line)!;
  }

  #resolve(line: number, { kind, key }: AST.TOMLTable): Path {
    const names = namesOf(key);
    checkDepth(names.length, {});
    const path: (string | number)[] = [];
    names.forEach((name, index) => {
      path.push(name);
      const array = dottedKey(path);
      const [live, added] = [this.#arrays.get(array) ?? [], this.#added.get(array) ?? []];
      if (kind === "array" && index === names.length - 1) {
        path.push(live.length + added.length);
        addTo(this.#added, array, line);
        return;
      }
      const above = countWhile(live, (at) => at < line) - 1;
      if (added.at(-1)! > (live[above] ?? 0)) path.push(live.length + added.length - 1);
      else if (above >= 0) path.push(above);
    });
    return path;
  }
}

function namesOf(key: AST.TOMLKey): string[] {
  return key.keys.map((part) => part.type === "TOMLBare" ? part.name : part.value);
}

function entriesOf(text: string, pathOf: (table: AST.TOMLTable) => Path, file?: string): Entry[] {
  // The library loses a `0` that ends the text.
  const program = parseToml(text.endsWith("0") ? `${text}\n` : text, file);
  const remarks = new Map(program.comments.map(({ loc, value }) => [loc.start.line, value.trim()]));
  const budget = new Budget();

  function json(node: AST.TOMLContentNode, depth: number): string {
    checkDepth(depth, { file, line: node.loc.start.line });
    if (node.type === "TOMLArray") {
      return `[${node.elements.map((item) => json(item, depth + 1)).join(",")}]`;
    }
    if (node.type === "TOMLValue") {
      return node.kind === "string" ? JSON.stringify(node.value) : text.slice(...node.range);
    }
    const pairs = node.body.map(({ key, value }) =>
      `${JSON.stringify(namesOf(key).join("."))}:${json(value, depth + 1)}`
    );
    return `{${pairs.join(",")}}`;
  }

  function flatten({ key, value, loc }: AST.TOMLKeyValue, parent: Path): Entry[] {
    const path = [...parent, ...namesOf(key)];
    const { line } = loc.start;
    checkDepth(path.length, { file, line });
    if (value.type === "TOMLInlineTable" && value.body.length) {
      const inner = value.body.flatMap((pair) => flatten(pair, path));
      return [
        parentAt(line, path),
        ...inner.map((entry) => entry.line === line ? { ...entry, trailing: undefined } : entry),
      ];
    }
    const isString = value.type === "TOMLValue" && value.kind === "string";
    const defaultValue = isString ? value.value : json(value, path.length);
    const fullKey = dottedKey(path);
    budget.spend(fullKey.length, { file, line });
    return [{
      key: fullKey,
      line,
      defaultValue,
      type: typeOf(value),
      lastLine: loc.end.line,
      trailing: remarks.get(line) ?? remarks.get(loc.end.line),
    }];
  }

  function parentAt(line: number, path: Path): Entry {
    checkDepth(path.length, { file, line });
    const key = dottedKey(path);
    budget.spend(key.length, { file, line });
    return { key, line, type: "object", isParent: true, trailing: remarks.get(line) };
  }

  return program.body[0].body.flatMap((node) => {
    if (node.type !== "TOMLTable") return flatten(node, []);
    const path = pathOf(node);
    return [
      { ...parentAt(node.loc.start.line, path), isSection: true },
      ...node.body.flatMap((pair) => flatten(pair, path)),
    ];
  });
}

function typeOf(node: AST.TOMLContentNode): string {
  if (node.type !== "TOMLValue") return node.type === "TOMLArray" ? "list" : "object";
  if (node.kind === "integer" || node.kind === "float") return "number";
  return node.kind.replace(/^(?:offset|local)-/, "");
}
