import { addTo, groupBy } from "../collections.ts";
import type { Article } from "../document/articles/article.ts";
import type { Parsed } from "../document/parse_document.ts";
import { Memo } from "../memo.ts";
import type { Warning } from "../problems.ts";
import { Budget } from "../reference/limits.ts";
import type { Owner } from "../repository/programs.ts";
import { type BoundKey, lengthOf } from "./bound_key.ts";
import { type Caption, captionsOf } from "./captions.ts";
import { unlessAside } from "./comment_text.ts";
import { withoutCopies } from "./copies.ts";
import { findProgram } from "./find_program.ts";
import { inEffect, type Live } from "./in_effect.ts";
import { lispLinesOf } from "./notations/org_blocks.ts";
import { withoutHoles } from "./nix/holes.ts";
import type { KeysFile, Placed, Program } from "./program.ts";
import { withoutSwitchedOff } from "./switched_off.ts";

/** A file as the readers take it. Of an article, only Emacs's blocks are read, since it runs them as its config. */
export function keysFileOf(
  name: string,
  path: string,
  content: Parsed | Article,
  owner?: Owner,
): KeysFile {
  if ("document" in content) {
    const { document, lines, notes } = content;
    return { name, path, owner, language: document.syntax.name, lines, notes };
  }
  const lines = lispLinesOf(content);
  return { name, path, owner, language: lines.length ? "elisp" : "", lines };
}

/** The bindings and aliases that are in effect, by program. A key that is bound twice warns. */
export async function bindingsIn(
  given: readonly KeysFile[],
  warnings: Warning[],
  memo = new Memo(),
): Promise<BoundKey[]> {
  const files = await withNixOpened(withoutSwitchedOff(given), warnings, memo);
  const byProgram = new Map<Program, KeysFile[]>();
  for (const file of files) {
    const program = await memo.get(
      `program ${file.name}`,
      [file.lines, file.owner?.program],
      () => findProgram(file),
    );
    if (program) addTo(byProgram, program, file);
  }
  const budget = new Budget();
  const all: BoundKey[] = [];
  for (const [program, candidates] of byProgram) {
    const own = withoutCopies(candidates, files);
    const found = new Map<KeysFile, readonly Placed[]>();
    // A prefix or a variable that Nix computes reaches the program's plain files too.
    const hasNix = own.some(({ amend }) => amend);
    const amendPlain = (all: readonly Placed[]): readonly Placed[] =>
      hasNix ? all.map(withoutHoles) : all;
    (await program.read(own, memo, files)).forEach((result, at) => {
      if (!("fault" in result)) found.set(own[at], (own[at].amend ?? amendPlain)(result));
      else {warnings.push({
          file: own[at].name,
          line: result.line,
          message: `its bindings are left out: ${result.fault}`,
        });}
    });
    const live = inEffect(withoutTangled(found), program.stacks ?? false);
    const groups = groupNames(found);
    for (const [file, rows] of groupBy(live, ({ file }) => file)) {
      const inputs = [
        found.get(file),
        JSON.stringify([...groups]),
        ...rows.flatMap((
          { binding, modes, action, rival },
        ) => [binding, modes.join(), action, rival && placeOf(rival)]),
      ];
      const made = memo.get(
        `rows ${file.name}`,
        inputs,
        () =>
          boundKeysOf(
            rows,
            file.notes ? captionsOf(file.notes, found.get(file)!, program) : new Map(),
            groups,
            program,
          ),
      );
      for (const bound of made) {
        budget.spend(lengthOf(bound), bound);
        all.push(bound);
      }
    }
    for (const { file, binding: { key, line }, rival, replaces } of live) {
      if (replaces) {
        warnings.push({
          file: file.name,
          line,
          message: `${key} is bound twice; also at ${placeOf(rival!)}`,
        });
      }
    }
  }
  return [...groupBy(all, ({ program }) => program).values()].flat();
}

/** A Nix file stands for the configs that it would write. */
async function withNixOpened(
  files: readonly KeysFile[],
  warnings: Warning[],
  memo: Memo,
): Promise<KeysFile[]> {
  const all: KeysFile[][] = [];
  for (const file of files) {
    const inner = file.language !== "nix" ? [file] : await memo.get(
      `nix ${file.name}`,
      [file.lines],
      async () => (await import("./nix/embedded.ts")).filesInNix(file),
    );
    if (Array.isArray(inner)) all.push(inner);
    else warnings.push(inner);
  }
  return all.flat();
}

/** An Org file and the files tangled from it are one config. What both bind is left to the latter, which have captions. */
function withoutTangled(
  found: ReadonlyMap<KeysFile, readonly Placed[]>,
): ReadonlyMap<KeysFile, readonly Placed[]> {
  const files = [...found];
  if (files.every(([{ notes }]) => notes)) return found;
  const identityOf = ({ key, modes, action, does }: Placed): string =>
    JSON.stringify([key, modes, action?.replace(/\s+/g, " "), does]);
  const tangled = new Set(files.flatMap(([{ notes }, all]) => notes ? all.map(identityOf) : []));
  return new Map(files.map(([file, all]) => [
    file,
    file.notes ? all : all.filter((binding) => !tangled.has(identityOf(binding))),
  ]));
}

function placeOf({ file, binding }: Live): string {
  return `${file.name}:${binding.line}`;
}

/** What which-key calls the bindings that begin with certain keys. */
function groupNames(
  found: ReadonlyMap<KeysFile, readonly Placed[]>,
): Map<string, string | undefined> {
  return new Map(
    [...found.values()].flatMap((bindings) => bindings.filter(({ does }) => does === "name")).map((
      { key, note },
    ) => [key, note]),
  );
}

function boundKeysOf(
  rows: readonly Live[],
  captions: ReadonlyMap<number, Caption>,
  groups: ReadonlyMap<string, string | undefined>,
  program: Program,
): BoundKey[] {
  function groupOf(key: string): string | undefined {
    for (let end = groups.size && Math.min(key.length - 1, 40); end > 0; end--) {
      if (groups.has(key.slice(0, end))) return groups.get(key.slice(0, end));
    }
  }

  return rows.map(({ file, binding, modes, action, rival }) => {
    const { key, type = "binding", note, repeats, line } = binding;
    const { comment = "", isShared, section: stated } = captions.get(line) ?? {};
    const section = binding.section ?? groupOf(key) ?? stated;
    // A key's own description may well begin with "TODO", but an alias has only its comment.
    const own = note && (binding.type ? unlessAside(note) : note);
    const description = own && !own.startsWith("~") ? own : comment;
    return {
      key,
      type,
      mode: modes.join(", "),
      action,
      description,
      program: program.name,
      section: section || undefined,
      heading: isShared ? comment : undefined,
      repeats: repeats ?? false,
      isUnresolved: action === undefined || (binding.isComputed ?? false),
      conflict: rival && placeOf(rival),
      file: file.name,
      line,
    };
  });
}
