// Files that were taken out of a config by commenting out the line that included them.
import { groupBy } from "../collections.ts";
import { type Include, IncludeFinder, includeOn } from "../repository/includes.ts";
import { anyWord, either, literally } from "../text/patterns.ts";
import { nameOf, parentOf } from "../text/slash_paths.ts";
import { familyOf, type KeysFile } from "./program.ts";

const MAIN_NAME = String
  .raw`config(?:\.ghostty|\.fish|\.el|\.kdl)?|(?:kitty|tmux|hyprland)\.conf|\w+rc|init\.(?:vim|el)|z?profile|bash_\w+|zshenv|(?:flake|home|configuration)\.nix`;
const LOADED_FOLDER = anyWord(String.raw`plugin ftplugin autoload after lsp functions conf\.d`);
/** What a program reads without being told to. */
const LOADED_ANYWAY = new RegExp(
  String
    .raw`(?:^|/)\.?(?:${MAIN_NAME})(?:\.local)?$|(?:^|/)${LOADED_FOLDER}/[^/]+$|/lua/(?:config|plugins)/[^/]+$`,
);
const MARKER = /^\s*(?:#+|-{2,}|;+|"|\/\/)\s*/;
/** The includes that only switch a file on, and that a site has no use for. The group is the file. */
const OWN_FORMS: Record<string, RegExp | undefined> = {
  nix: /^(\.\.?\/[\w./-]+)\s*(?:#.*)?$/,
  elisp: /^\(require '([\w-]+)\)/,
};
/** An include and nothing else: a sentence may mention one too. */
const BEGINS_AS_INCLUDE =
  /^(?:\[.*(?:&&|; and) )?(?:source|so |\. |include|config-file|require|runtime|lua require)/;
/** Quick to look for, and in every line that has one of those forms. */
const MAY_INCLUDE = /source|so |\. |\.\/|include|config-file|require|runtime/;
/** Its file's name has a wildcard or a variable, so it may load any file. */
const OPEN_ENDED =
  /^[ \t]*(?:config-file|(?:glob)?include|source(?:-file)?)[\s=]+(?:.*[*`]|.*[$}][^/$}\n]*$)/;
/** Their repositories have many such lines, so one counts only if it names the file's folder. */
const SHELL_OR_VIM = /sh$|^vim/;
const LISTS_FOLDER = /readDir|listFilesRecursive|import-tree/;
/** The name by which a folder is loaded as one file. */
const FOLDER_ENTRY = /\/(?:default\.nix|init\.lua)$/;
/** Each is looked for in all code. Any further ones stay. */
const MAX_LOOKED_FOR = 200;
const MAX_LINE = 300;

/** `files` without those that a disabled include names, and that no live line may load. */
export function withoutSwitchedOff(files: readonly KeysFile[]): readonly KeysFile[] {
  const named = [...groupBy(files, familyOf).values()].flatMap(namedByDisabled);
  if (!named.length) return files;
  const code = new Map(files.map((file) => [file, codeOf(file)]));
  const off = new Set(
    named.slice(0, MAX_LOOKED_FOR).filter((file) => !mayBeLoaded(file, code)),
  );
  return files.filter((file) => !off.has(file));
}

/** Of one family of files. One that was named on the command line has no owner, and stays. */
function namedByDisabled(files: readonly KeysFile[]): KeysFile[] {
  let finder: IncludeFinder<KeysFile> | undefined;
  const named = files.flatMap((file) =>
    file.lines
      .filter(({ kind, text }) =>
        kind === "comment" && text.length <= MAX_LINE && MAY_INCLUDE.test(text)
      )
      .flatMap(({ text }) => includesOf(text.replace(MARKER, ""), file.language))
      .flatMap((include) => {
        finder ??= new IncludeFinder(files, ({ path }) => path);
        return finder.find(include, file.path.replace(/^\//, ""));
      })
  );
  return [...new Set(named)].filter(({ owner, path }) => owner && !LOADED_ANYWAY.test(`/${path}`));
}

function includesOf(line: string, language: string): Pick<Include, "written" | "isModule">[] {
  const own = OWN_FORMS[language]?.exec(line)?.[1];
  if (own) {
    const paths = language === "nix" ? [own, `${own}/default.nix`] : [`~/${own}.el`];
    return paths.map((written) => ({ written }));
  }
  const include = BEGINS_AS_INCLUDE.test(line) && includeOn(line, language);
  if (!include || include.written.includes("*")) return [];
  // Ghostty marks an optional file with `?`.
  return [{ ...include, written: include.written.replace(/^\?/, "") }];
}

/** Whether other code names the file or its folder, or includes what it computes. */
function mayBeLoaded(file: KeysFile, code: ReadonlyMap<KeysFile, string>): boolean {
  const mention = mentionOf(file);
  const isNamedAlike = FOLDER_ENTRY.test(file.path);
  return [...code].some(([other, text]) =>
    familyOf(other) === familyOf(file)
      ? other !== file && mention.test(text)
      : !isNamedAlike && text.includes(nameOf(file.path))
  );
}

/** What a line in a file's own language has, if it may load that file. */
function mentionOf({ path: whole, language }: KeysFile): RegExp {
  const path = whole.replace(FOLDER_ENTRY, "");
  const [name, folder] = [nameOf(path), nameOf(parentOf(path))].map(literally);
  const stem = literally(nameOf(path).replace(/(?<=.)\.\w+$/, ""));
  switch (language) {
    case "nix":
      return either([String.raw`/${name}(?![\w/.-])`, LISTS_FOLDER]);
    case "elisp":
      return new RegExp(String.raw`['"/]${stem}(?![\w-])`);
    case "lua": {
      const parent = parentOf(path.replace(/^(?:.*\/)?lua\//, "")).split("/").filter(Boolean).map(
        literally,
      ).join("[./]");
      // The module itself, or its parent: whole, or with a computed name after it.
      return new RegExp(
        parent ? `["'/]${parent}(?:[./](?:${stem}|\\*|%s)?)?(?:["']|\\.lua)` : `["'./]${stem}["'.]`,
      );
    }
    default:
      return either([
        name,
        String.raw`\bfor\s.*\b${stem}\b|\b${folder}["']?/[*$]`,
        ...SHELL_OR_VIM.test(language) ? [] : [OPEN_ENDED],
      ], "m");
  }
}

function codeOf({ lines }: KeysFile): string {
  return lines.filter(({ kind }) => kind !== "comment").map(({ text }) => text).join("\n");
}
