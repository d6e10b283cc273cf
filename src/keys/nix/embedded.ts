// The configs that a Nix file would write, each as a file for its own program's reader.
import { groupBy } from "../../collections.ts";
import { readNotes } from "../../document/notes/read_notes.ts";
import { InputError, type Warning } from "../../problems.ts";
import { scanLines } from "../../statements/scan_lines.ts";
import { findSyntax, syntaxFor, syntaxNamed } from "../../syntax/find_syntax.ts";
import { mayHoldBindings } from "../find_program.ts";
import type { Node } from "../notations/node.ts";
import { Source, TOO_LARGE } from "../notations/source.ts";
import type { Binding, KeysFile, Placed } from "../program.ts";
import type { Range } from "./expression.ts";
import { hasHole, isOnlyHoles, withoutHoles } from "./holes.ts";
import { niriBindings } from "./niri.ts";
import { keymapCalls, leaderSettings, type Written } from "./nixvim.ts";
import type { Form } from "./options.ts";
import { parseNix } from "./parse_nix.ts";
import { type Setting, settingsIn } from "./settings.ts";
import { type Value, Values } from "./values.ts";

/** Most Nix files are packages and services, which need not be parsed. */
const MAY_BIND = /alias|abbr|bind|key|config|init|extra|prefix|shortcut|leader|\btext\b|"\$\w/i;
/** Two modules may be for different machines, so each is read as if under a condition. */
const MODULE = "module/";

export async function filesInNix(file: KeysFile): Promise<KeysFile[] | Warning> {
  const source = new Source(file);
  if (!MAY_BIND.test(source.text)) return [];
  const leftOut = (fault: string, line?: number): Warning => (
    { file: file.name, line, message: `its bindings are left out: ${fault}` }
  );
  if (source.isTooLarge) return leftOut(TOO_LARGE.fault);
  try {
    const module = { expression: parseNix(source.text), branch: MODULE };
    const values = new Values(source, module);
    const files: KeysFile[][] = [];
    for (
      const setting of settingsIn(module, values)
    ) {
      files.push(await filesOf(setting, file, values));
    }
    return files.flat();
  } catch (error) {
    if (error instanceof RangeError) return leftOut("it nests too deep");
    if (error instanceof InputError) return leftOut(error.message, error.line);
    throw error;
  }
}

async function filesOf(setting: Setting, outer: KeysFile, values: Values): Promise<KeysFile[]> {
  const { option, of, value } = setting;
  const { name, notes } = outer;
  if (!option) {
    const path = `.config/${of}`;
    const { name: language } = findSyntax(path, "");
    return mayHoldBindings(language) ? await texts(value, { name, path, language }, values) : [];
  }
  const { form, language, file: path = outer.path } = option;
  const file = { name, path, language };
  switch (form.is) {
    case "text":
      return await texts(value, file, values);
    case "plugins":
      return (await Promise.all(
        values.items(value).flatMap((plugin) => {
          const [type, config] = ["type", "config"].map((key) => values.at(plugin, key));
          const isLua = type && values.scalar(type) === "lua";
          return config
            ? texts(config, { ...file, language: isLua ? "lua" : language }, values)
            : [];
        }),
      )).flat();
    case "data": {
      // A set has each name once, so two bindings of one key are the arms of a condition.
      const amend = (found: readonly Placed[]): Placed[] =>
        found.flatMap((binding, at) => shown([binding], `${MODULE}${at}/`));
      // A file is remembered by its lines, so each needs its own.
      return [{ ...file, lines: [...outer.lines], notes, tree: childrenOf(value, values), amend }];
    }
    case "aliases": {
      const stated = shown(aliases(value, form, values), "");
      return [{ ...file, lines: [], notes, amend: () => stated }];
    }
    case "actions": {
      const stated = shown(niriBindings(value, values), "");
      return [{ ...file, lines: [], notes, tree: [], amend: () => stated }];
    }
    case "keymaps":
      return asLines(keymapCalls(value, values), { ...file, notes }, values);
    case "leader":
      return asLines(leaderSettings(setting, values), { ...file, notes }, values);
    default:
      return statements(setting, form, { ...file, notes }, values);
  }
}

/** A reader's bindings, with their holes as written. One that is nothing but a hole is left out. */
function shown(found: readonly Placed[], branch: string): Placed[] {
  return found.filter(({ key, action, does }) => does || action !== undefined || !hasHole(key))
    .map((binding) => ({ ...withoutHoles(binding), branch: branch + (binding.branch ?? "") }));
}

function aliases(set: Value, { mode, type }: Form & { is: "aliases" }, values: Values): Placed[] {
  return values.entries(set).flatMap(({ name: key, value, range }) =>
    values.parts(value).flatMap((part) => {
      // fish's abbreviations may be sets.
      const inner = values.at(part, "expansion") ?? values.at(part, "function");
      const action = values.scalar(inner ?? part);
      const binding: Binding = { key, modes: [mode], type, action, branch: part.branch };
      return action ? values.source.place(binding, range) : [];
    })
  );
}

/** The lines that Home Manager would write for a list or a set, as a file for each condition. */
function statements(
  { name, of, value }: Setting,
  { is, statement, within }: Form & { is: "set" | "list" },
  file: Omit<KeysFile, "lines">,
  values: Values,
): KeysFile[] {
  const entries = is === "set"
    ? values.entries(value)
    : values.items(value).map((value) => ({ name, value, range: value.expression.range }));
  const all = entries.flatMap(({ name, value, range }) =>
    values.parts(value).flatMap((part) => {
      const text = values.scalar(part);
      return text ? { text: statement(name, text, of), range, branch: part.branch } : [];
    })
  );
  return asLines(all, file, values, within?.(of));
}

function asLines(
  all: readonly Written[],
  file: Omit<KeysFile, "lines">,
  { source }: Values,
  [before, after]: [string, string] = ["", ""],
): KeysFile[] {
  return [...groupBy(all, ({ branch }) => branch)].map(([branch, own]) => {
    const ranges = new Map<number, Range>(own.map(({ range }) => [source.lineAt(range[0]), range]));
    const lines = own.map(({ text, range }) => ({ number: source.lineAt(range[0]), text }));
    return {
      ...file,
      lines: (before
        ? [{ ...lines[0], text: before }, ...lines, { ...lines.at(-1)!, text: after }]
        : lines)
        .map((line) => ({ ...line, kind: "code" })),
      amend: (found) =>
        shown(found, branch).map((binding) =>
          source.place(binding, ranges.get(binding.line)!)
        ),
    };
  });
}

/** Each string of a program's own text, with the numbers that its lines have in the Nix file. */
async function texts(
  value: Value,
  file: Omit<KeysFile, "lines">,
  values: Values,
): Promise<KeysFile[]> {
  const files: KeysFile[] = [];
  for (const part of stringsOf(value, values)) {
    const own = values.lines(part);
    const text = own.map(({ text }) => isOnlyHoles(text) ? "" : text).join("\n");
    const syntax = await syntaxFor(text, syntaxNamed(file.language));
    const lines = scanLines(text, syntax).filter(({ kind }) => kind !== "private").map((line) => ({
      ...line,
      number: own[line.number - 1].number,
      block: line.block && own[line.block - 1].number,
    }));
    const notes = readNotes(lines, syntax, { hasTitle: true });
    files.push({ ...file, lines, notes, amend: (found) => shown(found, part.branch) });
  }
  return files;
}

/** Of strings that `+` joins, one that ends within a line is only part of a statement. */
function stringsOf(value: Value, values: Values): Value[] {
  return values.items(value).flatMap((part) => {
    const { expression } = part;
    if (expression.type === "string") return part;
    if (expression.type !== "operation" || expression.operators.some((sign) => sign !== "+")) {
      return [];
    }
    return expression.operands.flatMap((operand) =>
      stringsOf({ ...part, expression: operand }, values)
    )
      .filter((string) => !values.lines(string).at(-1)!.text.trim());
  });
}

/** A set's entries or a list's items, as the nodes of the file that they would be written to. */
function childrenOf(value: Value, values: Values): Node[] {
  const nodes = (name: string, value: Value, range?: Range): Node[] =>
    // The arms of a condition are a node each, but lists and sets that are joined are one.
    [...groupBy(values.parts(value), ({ branch }) => branch).values()].map((parts) => ({
      name,
      values: parts.flatMap((part) => values.scalar(part) ?? []),
      children: parts.flatMap((part) => childrenOf(part, values)),
      range: range ?? parts[0].expression.range,
    }));
  return values.parts(value).flatMap((part) =>
    part.expression.type === "list"
      ? part.expression.items.flatMap((expression) => nodes("", { ...part, expression }))
      : values.entries(part).flatMap(({ name, value, range }) => nodes(name, value, range))
  );
}
