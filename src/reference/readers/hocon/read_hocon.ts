import { groupBy } from "../../../collections.ts";
import { InputError, LimitError } from "../../../problems.ts";
import { checkSize } from "../../check_size.ts";
import { attachComments, type Attachments } from "../../comments/attach.ts";
import { describeEntry, introduce, spendOnComments } from "../../comments/commented_entries.ts";
import { paragraphs } from "../../comments/describe.ts";
import { withTrueDefaults } from "../../comments/disabled_defaults.ts";
import { disabledEntries } from "../../comments/disabled_entries.ts";
import { foldRepeats } from "../../comments/fold_repeats.ts";
import { isInsideComment, type Row, rowsOf } from "../../comments/row.ts";
import { Budget, checkDepth, MAX_INCLUDES } from "../../limits.ts";
import {
  beside,
  type Draft,
  type Reader,
  type ReaderContext,
  type TextSource,
} from "../../reader.ts";
import { withoutStandIns } from "../../stand_ins.ts";
import { lastAbove } from "../last_above.ts";
import { parseProperties, withJavaLineEnds } from "../parse_properties.ts";
import { type Leaf, leavesOf } from "./leaves.ts";
import { type Include, Parser } from "./parser.ts";
import { type Field, nested } from "./syntax_tree.ts";

const DOTTED_KEY = /^\s*[\w-]+\./;

/** Merges all the files into one tree, as an application would see them. */
export const readHocon: Reader = (sources, context) => {
  const isReference = ({ name }: TextSource): boolean => /reference\.conf$/.test(name);
  const ordered = [
    ...sources.filter(isReference),
    ...sources.filter((source) => !isReference(source)),
  ];
  const loader = new Loader(context);
  const loaded = ordered.map((source) => ({ source, fields: loader.load(source, [], []) }));
  // A file that another includes belongs where it is included, not at the root as well.
  const fields = loaded.flatMap(({ source, fields }) =>
    loader.included.has(plainPath(source.name)) ? [] : fields
  );

  const live = leavesOf({ kind: "object", fields }).map((leaf) => loader.describe(leaf));
  // An object has a row only if it is explained. So has a key with nothing but an unset `${?…}`.
  const rows = placeAmong(live.filter(isRow), loader.disabled.filter(isRow));
  const drafts = withTrueDefaults(foldRepeats(withoutStandIns(rows)));
  for (const [file, own] of groupBy(drafts, ({ file }) => file!)) {
    introduce(own, loader.comments.get(file)!);
  }
  return drafts;
};

function isRow({ defaultValue, description, deprecated }: Draft): boolean {
  return defaultValue !== undefined || Boolean(description || deprecated);
}

function branchOf(path: readonly string[] = []): string {
  return path.slice(0, 2).join(".");
}

function plainPath(path: string): string {
  return new URL(path.replace(/[%?#:]/g, "_").replaceAll("\\", "/"), "file:///-/-/-/-/").pathname;
}

/** Parses files and the files that they include, and keeps their comments. */
class Loader {
  readonly included = new Set<string>();
  readonly disabled: Draft[] = [];
  readonly comments = new Map<string, Attachments>();
  readonly #budget = new Budget();
  #includes = 0;

  constructor(private readonly context: ReaderContext) {}

  load(source: TextSource, root: readonly string[], includers: readonly string[]): Field[] {
    const { name, text } = source;
    const { keystone } = this.context;
    if (name.endsWith(".properties") && includers.length > 0) {
      const rows = withoutHeadings(rowsOf(withJavaLineEnds(text), "properties"));
      this.comments.set(name, attachComments(rows, parseProperties(text, name), keystone));
      return fieldsOfProperties(source);
    }

    const parser = new Parser(
      text,
      name,
      (include) => this.#include(include, source, [...includers, plainPath(name)]),
      root,
    );
    const { fields } = parser.parse();
    const rows = withoutHeadings(rowsOf(text, "hocon"));
    const branches = new Set(parser.scopes.map(({ path }) => branchOf(path)));
    const disabled = disabledEntries(rows, [], (text, run): Leaf[] => {
      const { path } = lastAbove(parser.scopes, run[0].number) ?? { path: root };
      if (!path) return [];
      // People leave the quotes off a URL that is only an example.
      const quoted = text.replace(/\b(?<=[=:] +)\w+:\/\/\S+$/gm, '"$&"');
      const object = new Parser(quoted, name, () => []).parse();
      // `app.port` inside `app` is spelled out in full, as a user would write it elsewhere.
      const repeatsRoot = path.length > 0 && object.fields[0]?.name === path[0];
      if (repeatsRoot && isInsideComment(run, rows)) return [];
      // Deeper down, a dotted key must go on as one of the file's objects does.
      const isInFull = repeatsRoot && (path.length === 1 || !DOTTED_KEY.test(text) ||
        leavesOf(object).some(({ key, isParent }) =>
          !isParent && branches.has(branchOf(key.split(".")))
        ));
      return leavesOf(object, isInFull ? [] : path)
        .filter(({ isParent, definitions }) => !isParent || definitions[0].ownsComment)
        .map((leaf) => ({ ...leaf, trailing: leaf.definitions[0].trailing }));
    });
    const comments = attachComments(rows, [...parser.places, ...disabled], keystone);
    this.comments.set(name, comments);
    disabled.forEach((entry, index) => {
      const isFirst = entry.line !== disabled[index - 1]?.line;
      const attached = isFirst ? comments.byLine.get(entry.line) : undefined;
      this.disabled.push(describeEntry(entry, attached, keystone));
    });
    return fields;
  }

  /**
   * The comment that introduces a key describes it, and one on an override is about the override.
   * But each part of an object may say more of it.
   */
  describe(leaf: Leaf): Draft {
    const { keystone } = this.context;
    const described = leaf.definitions.flatMap(({ file, line, ownsComment, trailing }) => {
      const attached = ownsComment ? this.comments.get(file)!.byLine.get(line) : undefined;
      if (!trailing && !attached?.above.length && !attached?.notes.length) return [];
      spendOnComments(this.#budget, attached, undefined, { file, line });
      const draft = describeEntry(trailing ? { ...leaf, trailing } : leaf, attached, keystone);
      return { draft, isIntroduced: Boolean(attached?.above.length) };
    });
    const draft = (described.find(({ isIntroduced }) => isIntroduced) ?? described.at(0))?.draft ??
      describeEntry(leaf, undefined, keystone);
    if (leaf.isParent && described.length > 1) {
      draft.description = paragraphs(described.map(({ draft }) => draft.description));
    }
    return draft;
  }

  #include(
    { target, kind, required, path, line }: Include,
    from: TextSource,
    includers: readonly string[],
  ): Field[] {
    const place = { file: from.name, line };
    if (kind === "url") {
      this.context.warnings.push({
        ...place,
        message: "left out an include of a URL, which is never fetched",
      });
      return [];
    }
    const base = beside(from.name, kind === "classpath" ? target.replace(/^\//, "") : target);
    const found = filesNamed(base, from);
    if (!found.length) {
      if (required) throw new InputError(`the required include "${target}" is not there`, place);
      this.context.warnings.push({ ...place, message: `the include "${target}" is not there` });
    }

    return found.flatMap((source) => {
      if (includers.includes(plainPath(source.name))) {
        throw new InputError(`including "${target}" makes a cycle`, place);
      }
      if (++this.#includes > MAX_INCLUDES) {
        throw new LimitError(`more than ${MAX_INCLUDES} includes`, place);
      }
      checkDepth(includers.length, place);
      checkSize(source, this.context.size);
      this.#budget.spend(source.text.length, place);
      this.included.add(plainPath(source.name));
      return this.load(source, path, includers);
    });
  }
}

/** Files merge into one tree, which the banners of one cannot part. */
function withoutHeadings(rows: Row[]): Row[] {
  for (const row of rows) if (row.role === "heading") row.role = "words";
  return rows;
}

/** A name with no known ending means each file that adds one, or failing that, itself. */
function filesNamed(base: string, from: TextSource): TextSource[] {
  const withEndings = (endings: string[]): TextSource[] =>
    endings.flatMap((ending) => from.neighbour(base + ending) ?? []);
  const known = [".properties", ".json", ".conf"];
  const found = known.some((ending) => base.endsWith(ending)) ? [] : withEndings(known);
  return found.length ? found : withEndings([""]);
}

function fieldsOfProperties({ name: file, text }: TextSource): Field[] {
  return parseProperties(text, file).map(({ key, value, line }) => {
    const names = key.split(".");
    checkDepth(names.length, { file, line });
    return nested(names.slice(0, -1), {
      name: names[names.length - 1],
      value: { kind: "string", text: value },
      file,
      line,
      ownsComment: true,
    });
  });
}

/** Puts each disabled setting after the live one that precedes it in its file. */
function placeAmong(live: readonly Draft[], disabled: readonly Draft[]): readonly Draft[] {
  if (!disabled.length) return live;
  const inOrder = groupBy(live.toSorted((a, b) => a.line! - b.line!), ({ file }) => file);
  const followers = groupBy(
    disabled,
    ({ file, line }) => lastAbove(inOrder.get(file) ?? [], line!),
  );
  return [
    ...followers.get(undefined) ?? [],
    ...live.flatMap((draft) => [draft, ...followers.get(draft) ?? []]),
  ];
}
