import { stringify } from "yaml";
import { settingsOfFile } from "../../comments/commented_entries.ts";
import type { Entry } from "../../comments/entry.ts";
import { type Row, rowsOf } from "../../comments/row.ts";
import { Budget } from "../../limits.ts";
import type { Draft, Reader, TextSource } from "../../reader.ts";
import { lastAbove } from "../last_above.ts";
import { documentsAt } from "../spring.ts";
import { readPlaceholders } from "../spring_placeholders.ts";
import { readBitnami } from "./bitnami.ts";
import { disabledBlocks, tuckUnderEmptyValues } from "./disabled_blocks.ts";
import { readHelmDocs } from "./helm_docs.ts";
import { parse } from "./library.ts";
import { type Annotation, type Annotations, unquoted } from "./notation.ts";
import { readSchemaBlocks, schemaIn, statedBy } from "./schema_blocks.ts";
import { holdsUsersNames, type KeyedNode, SettingsTree } from "./settings_tree.ts";
import { jsonOf, type YamlNode } from "./tree.ts";

const CHART_VALUES = /(?:^|[\\/])values[^\\/]*\.ya?ml$/;

export const readYaml: Reader = (sources, { keystone }) =>
  sources.flatMap((source) => read(source, keystone));

function read({ name, path = name, text }: TextSource, keystone?: string): Draft[] {
  const isChart = CHART_VALUES.test(path);
  const tree = new SettingsTree(text, name, isChart);
  const annotations: Annotations = { byLine: new Map(), byKey: new Map() };
  let rows = rowsOf(text, "yaml");
  const blocks = disabledBlocks(rows);
  const drop = (taken: Set<Row>): void => void (rows = rows.filter((row) => !taken.has(row)));
  if (text.includes("@schema")) drop(readSchemaBlocks(rows, annotations));
  drop(readBitnami(rows, annotations));
  drop(readHelmDocs(rows, new Set(tree.nodes.map(({ key }) => unquoted(key))), annotations));
  tree.graftDisabled(blocks, rows);

  const flattener = new Flattener(annotations, name);
  for (const root of tree.roots) flattener.flatten(root);
  const entries = [...flattener.entries, ...flattener.absent()];
  readPlaceholders(entries, path);
  const parts = documentsAt(tree.roots.slice(1).map(({ line }) => line), entries);
  rows = rows.filter(({ number }) => !flattener.leftOut.has(number));
  markUnlisted(rows, entries);
  tuckUnderEmptyValues(rows);
  return settingsOfFile({ name, rows, entries, parts, areDefaultsLive: isChart }, keystone);
}

/** Disabled lines under a key that is shown whole get no rows, but are a sample of it. */
function markUnlisted(rows: readonly Row[], entries: readonly Entry[]): void {
  const listed = entries.filter(({ disabled }) => disabled).sort((a, b) => a.line - b.line);
  for (const row of rows) {
    if (row.role !== "disabled") continue;
    const entry = lastAbove(listed, row.number + 1);
    if (!entry || (entry.lastLine ?? entry.line) < row.number) row.role = "sample";
  }
}

/** Makes an entry of each value, and of each map or list that holds others. */
class Flattener {
  readonly entries: Entry[] = [];
  /** The lines of what is to have no row, whose comments must not go to another. */
  readonly leftOut = new Set<number>();
  readonly #found = new Set<Annotation>();
  readonly #budget = new Budget();

  constructor(private readonly annotations: Annotations, private readonly file: string) {}

  flatten(root: KeyedNode): void {
    this.#prune(root);
    for (const child of root.children) this.#add(child, false);
  }

  /** The keys that a notation describes, though the file lacks them. */
  absent(): Entry[] {
    return [...this.annotations.byKey.values()]
      .filter((annotation) => annotation.mayBeAbsent && !this.#found.has(annotation))
      .map(({ key, line, remarks }) => ({ key, line, remarks }));
  }

  /** Of the keys on one line, the comment above is about the outermost. */
  #annotationOf({ key, node, parent }: KeyedNode): Annotation {
    const isFirst = !parent?.parent || parent.node.line !== node.line;
    const above = isFirst ? this.annotations.byLine.get(node.line) : undefined;
    const named = this.annotations.byKey.size
      ? this.annotations.byKey.get(unquoted(key))
      : undefined;
    if (named) this.#found.add(named);
    return { ...above, ...named };
  }

  #prune(keyed: KeyedNode): void {
    if (!this.annotations.byLine.size) return;
    const ignored = keyed.children.filter((child) =>
      this.#annotationOf(child).leftOut === "ignored"
    );
    if (ignored.length) {
      const nodes = new Set(ignored.map(({ node }) => node));
      keyed.children = keyed.children.filter(({ node }) => !nodes.has(node));
      keyed.node.children = keyed.node.children.filter((node) => !nodes.has(node));
      ignored.forEach((child) => this.#leaveOut(child));
    }
    for (const child of keyed.children) this.#prune(child);
  }

  #leaveOut({ node, line }: KeyedNode): void {
    if (this.leftOut.has(line) || line !== node.line) return;
    for (let at = line; at <= node.lastLine; at++) this.leftOut.add(at);
  }

  /** With `annotatedOnly`, a parent's row already shows this value, or its author wants no row for it. */
  #add(keyed: KeyedNode, annotatedOnly: boolean): void {
    const { node, children } = keyed;
    const annotation = this.#annotationOf(keyed);
    const isSkipped = annotation.leftOut === "skipped" && !annotation.remarks;
    const isWhole = annotation.remarks !== undefined && !annotation.isParent;
    // A list is one value, unless it holds maps, or items that are described one by one.
    // The items of a disabled list are only samples, as are the keys of disabled `labels`.
    const isValue = node.type === "list"
      ? keyed.disabled ||
        !children.some((item) => item.node.type === "object" || this.#annotationOf(item).remarks)
      : !node.children.length || (keyed.disabled && holdsUsersNames(node));

    if (annotation.remarks || !(annotatedOnly || isSkipped)) {
      this.entries.push(this.#entryOf(keyed, annotation, isWhole || isValue));
    }
    const hidesChildren = annotatedOnly || isWhole || isSkipped ||
      (isValue && (node.type === "list" || keyed.disabled));
    for (const child of children) this.#add(child, hidesChildren);
  }

  #entryOf(keyed: KeyedNode, annotation: Annotation, hasValue: boolean): Entry {
    const { key, node, parent, line, disabled } = keyed;
    const schema = schemaIn(node.trailing);
    const { type, ...stated } = { ...annotation.stated, ...schema && statedBy(schema) };
    const opensItem = parent?.node.line === node.line && typeof parent.node.name === "number";
    const entry: Entry = {
      key,
      line,
      type: type ?? node.type,
      valueType: type && type !== node.type ? node.type : undefined,
      disabled: disabled || undefined,
      remarks: annotation.remarks,
      trailing: schema ? undefined : node.trailing,
      ...stated,
    };
    // A plain comment above `- name: x` is about the name.
    if (typeof node.name === "number" && !hasValue) entry.describedAt = "none";
    else if (line !== node.line || (opensItem && !this.#annotationOf(parent).remarks)) {
      entry.describedAt = node.line;
    }
    if (!hasValue) return { ...entry, defaultValue: node.tag, isParent: !node.tag };

    // `# port:` names a key, and says nothing of its value.
    if (disabled && node.type === "null") return { ...entry, type };

    const defaultValue = valueOf(node, annotation);
    this.#budget.spend(defaultValue.length, { file: this.file, line });
    // In `name: DB_PASSWORD, value: …`, the name says what the value is.
    const named = node.name === "value" &&
      parent?.node.children.find(({ name }) => name === "name");
    return {
      ...entry,
      defaultValue,
      lastLine: line === node.line ? node.lastLine : undefined,
      derived: node.isAlias || node.text === undefined,
      aliases: named && named.text !== undefined ? [named.text] : undefined,
    };
  }
}

function valueOf(node: YamlNode, { asYaml }: Annotation): string {
  const { text, tag } = node;
  if (text !== undefined) return tag ? `${tag} ${text}`.trimEnd() : text;
  const json = jsonOf(node);
  return asYaml && !tag ? stringify(parse(json, { logLevel: "silent" })).trimEnd() : json;
}
