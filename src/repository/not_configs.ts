// The owner's files that are no program's config, whatever words their paths have.
import { anyWord } from "../text/patterns.ts";
import { nameOf } from "../text/slash_paths.ts";
import type { KnownProgram } from "./known_programs.ts";

/** `bin/`, data, what chezmoi runs or looks up, AI agents' skills, and an editor's settings for the repository itself */
const CONFIGURES_NOTHING = new RegExp(
  `(?:^|/)${
    anyWord(String.raw`\.?bin shims libexec \.local/share \.vscode \.zed \.devcontainer fixtures
      \.chezmoi(?:data|scripts|externals) skills`)
  }/`,
);
const INSTALLING = "(?:setup|(?:un)?install(?:er)?|bootstrap)";
const OF_A_SCRIPT = "(?:sh|bash|zsh|fish|nu|ps1|bat|cmd)";
/** What installs or starts a program, what it wrote, or what it reads for this repository alone. */
const BESIDE_A_CONFIG = new RegExp(
  [
    `(?:^|/)${INSTALLING}$`,
    String.raw`^\.(?:nvim|lazy)\.lua$`,
    String.raw`(?:^|[/_.-])${INSTALLING}(?:[_-][\w-]{1,40})?\.(?:sh|bash|ps1|bat|cmd)$`,
    String.raw`(?:^|/)(?:${INSTALLING}|(?:sym|un)?links?)\.${OF_A_SCRIPT}$`,
    String.raw`(?:^|/)update\.(?:sh|bash|ps1|bat|cmd)$`,
    String.raw`^${INSTALLING}/(?:[^.]+|.+\.${OF_A_SCRIPT})(?<!Brewfile)$`,
    String.raw`\.(?:log|desktop|patch|diff|pub|terminfo|disabled)$`,
  ].join("|"),
  "i",
);
const HOUSEKEEPING =
  /^(?:(?:un)?licen[cs]e|copying|notice|authors|code[_-]of[_-]conduct|contribut(?:ing|ors)|(?:issue|pull_request)_template|changelog|codeowners|funding)\b|^security\.md$|^\.(?:git(?:|ignore|attributes|modules|hub|hooks|keep|lab-ci\.yml)|editorconfig|mailmap|keep|chezmoi(?:ignore|root|version)|stow-local-ignore|pre-commit-config\.yaml)$|[.-]lock(?:\.json)?$|^\.?renovate/i;

/** The extensions of languages that programs are written in, and few are configured in. */
const SOURCE_CODE = new RegExp(
  String.raw`\.(${
    anyWord(`[cm]?[jt]sx? rs go py rb pl c h cc cpp hpp m swift java kt cs zig hs exs? janet qml
    vue svelte html sql rules`)
  })$`,
);
/** What builds a program from its source. */
const BUILD_FILE =
  /(?:^|\/)(?:Cargo\.toml|go\.mod|package\.json|[jt]sconfig\b[\w.]*\.json|pyproject\.toml|Makefile|Dockerfile)$/;
/** `config.py`, `finicky.config.ts` */
const CODE_AS_CONFIG = /(?:^|[/.])(?:config|conf|settings|rc)\.\w+$/;

/** Whether a file or folder is about the repository itself, and configures nothing. */
export function isHousekeeping(path: string): boolean {
  return HOUSEKEEPING.test(nameOf(path));
}

export function configuresNothing(path: string): boolean {
  return CONFIGURES_NOTHING.test(path) || BESIDE_A_CONFIG.test(path) || BUILD_FILE.test(path) ||
    path.split("/").some(isHousekeeping);
}

/** Whether a file is source code that `program` does not read, such as a helper in its folder. */
export function isMereSource(path: string, program: KnownProgram | undefined): boolean {
  const extension = SOURCE_CODE.exec(path)?.[1];
  if (!extension) return false;
  return program ? !program.code?.split(" ").includes(extension) : !CODE_AS_CONFIG.test(path);
}
