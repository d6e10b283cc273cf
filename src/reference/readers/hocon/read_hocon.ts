import { groupBy } from "../../../collections.ts";
import { InputError } from "../../../problems.ts";
import { checkSize } from "../../check_size.ts";
import { CommentIndex } from "../../comments/comment_index.ts";
import {
  describeEntry,
  disabledEntries,
  type Entry,
  foldRepeats,
} from "../../comments/commented_entries.ts";
import { Budget, checkDepth, MAX_INCLUDES } from "../../limits.ts";
import {
  beside,
  type Draft,
  type ReadContext,
  type Reader,
  type TextSource,
} from "../../reader.ts";
import { lastAbove } from "../last_above.ts";
import { parseProperties, withJavaLineEnds } from "../parse_properties.ts";
import { type Leaf, leavesOf } from "./leaves.ts";
import { type Include, Parser } from "./parser.ts";
import { type Field, nested } from "./syntax_tree.ts";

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

  const live = leavesOf({ kind: "object", fields }).map((leaf) => loader.describe(leaf))
    // A key with nothing but an unset `${?…}` does not exist, but if it is explained, someone is to set it.
    .filter(({ defaultValue, description }) => defaultValue !== undefined || description);
  return foldRepeats(placeAmong(live, loader.disabled));
};

function plainPath(path: string): string {
  return new URL(path.replace(/[%?#:]/g, "_").replaceAll("\\", "/"), "file:///-/-/-/-/").pathname;
}

/** Parses files and the files that they include, and keeps their comments. */
class Loader {
  readonly included = new Set<string>();
  readonly disabled: Draft[] = [];
  readonly #comments = new Map<string, CommentIndex>();
  readonly #budget = new Budget();
  #includes = 0;

  constructor(private readonly context: ReadContext) {}

  load(source: TextSource, root: readonly string[], includers: readonly string[]): Field[] {
    const { name, text } = source;
    const isProperties = name.endsWith(".properties") && includers.length > 0;
    const comments = new CommentIndex(
      isProperties ? withJavaLineEnds(text) : text,
      isProperties ? "properties" : "hocon",
      this.context.keystone,
    );
    this.#comments.set(name, comments);
    if (isProperties) return fieldsOfProperties(source);

    const parser = new Parser(
      text,
      name,
      (include) => this.#include(include, source, [...includers, plainPath(name)]),
      root,
    );
    const { fields } = parser.parse();
    const disabled = disabledEntries(comments, (run, first): Entry[] => {
      const { path } = lastAbove(parser.scopes, first.number) ?? { path: root };
      if (!path) return [];
      // People leave the quotes off a URL that is only an example.
      return leavesOf(
        new Parser(run.replace(/\b(?<=[=:] +)\w+:\/\/\S+$/gm, '"$&"'), name, () => []).parse(),
        path,
      )
        .map((leaf) => ({ ...leaf, trailing: leaf.definitions[0].trailing }));
    });
    for (const entry of disabled) {
      this.disabled.push(describeEntry(entry, comments));
    }
    return fields;
  }

  /** The comment that introduces a key describes it. One on an override is about the override. */
  describe(leaf: Leaf): Draft {
    const { definitions } = leaf;
    const comments = definitions.map(({ file, line, ownsComment }) => {
      const comment = ownsComment ? this.#comments.get(file)!.above(line) : [];
      this.#budget.spendOnComment(comment, { file, line });
      return comment;
    });
    const field = definitions.find((_, index) => comments[index].length) ??
      definitions.find(({ trailing }) => trailing) ?? definitions[0];
    return describeEntry(leaf, this.#comments.get(field.file)!, {
      line: field.line,
      comment: comments[definitions.indexOf(field)],
      trailing: field.trailing,
    });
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
        throw new InputError(`more than ${MAX_INCLUDES} includes`, place);
      }
      checkDepth(includers.length, place);
      checkSize(source, "hocon");
      this.#budget.spend(source.text.length, place);
      this.included.add(plainPath(source.name));
      return this.load(source, path, includers);
    });
  }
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
