// Files that a program wrote, and that nobody edits.
import type { Source } from "./source.ts";

/** `flake.lock`, `lazy-lock.json`, `Brewfile.lock.json`, `go.sum`, `.zcompdump` */
const WRITTEN_BY_A_TOOL =
  /\.lock(?:\.(?:ya?ml|hcl))?$|[.-]lock\.json$|(?:^|\/)(?:(?:pnpm|conda)-lock\.ya?ml|go\.sum|npm-shrinkwrap\.json|packer_compiled\.\w+|\.?zcompdump[^/]*|fish_variables|fish_frozen_\w+\.fish|\.netrwhist)$/;

const HEADER_LENGTH = 600;
/** The comments that open a file, as far as the first blank line after them or the first code. */
const HEADER = /^(?:#!.*\n)?\s*((?:[ \t]*(?:[#;"!%*]|\/[/*]|--|<!--).*(?:\n|$))+)/;
const SAYS_GENERATED = /generated\b|\bwill (?:be overwritten|overwrite)/i;
const FORBIDS_EDITS = /\b(?:do not|don't|never) (?:manually |hand-)?(?:edit|modify)|@generated\b/i;
/** What is tangled or deployed from the owner's own text is still the owner's config. */
const FROM_THE_OWNER = /\.org\b|\borg[- ]mode|tangle|literate|chezmoi|ansible|dotfiles|dotter/i;
/** In these the header speaks of the file that they will make. */
const TEMPLATE = /\.(?:tmpl|tpl|template|j2|jinja2?|erb|in)$|(?:^|\/)\.?templates\//;

const MAY_BE_MINIFIED = /\.(?:[cm]?js|css)$/;
const MINIFIED = { length: 2000, lineLength: 250 };

/** Nobody writes so long a list of completions: `deno completions fish` does. */
const COMPLETIONS = {
  place: /(?:^|\/)completions?\/|(?:^|\/)functions\/_[^_/.]+$/i,
  length: 30_000,
  /** Cobra and clap, with which most commands are built, leave these in a list of any length. */
  sign: /\bBASH_COMP_DEBUG_FILE\b|\btypeset -a _arguments_options\b/,
};

/** No person names a file or folder so. A machine's id is one without the dashes. */
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|\b[\da-f]{32}\b/i;
/** Where an application keeps what was clicked together in its windows, and its backups. */
const STATE_FOLDER = /\.(?:alfredpreferences|workflow|savedState)\/|\/automatic_backups\//;

export function isAppState(path: string): boolean {
  return UUID.test(path) || STATE_FOLDER.test(path);
}

export function isGenerated({ path, text }: Source): boolean {
  return WRITTEN_BY_A_TOOL.test(path) || (MAY_BE_MINIFIED.test(path) && isMinified(text)) ||
    (COMPLETIONS.place.test(path) &&
      (text.length > COMPLETIONS.length || COMPLETIONS.sign.test(text))) ||
    (!TEMPLATE.test(path) && saysSo(text));
}

function saysSo(text: string): boolean {
  const header = HEADER.exec(text.slice(0, HEADER_LENGTH).replaceAll("\r", ""))?.[1] ?? "";
  return SAYS_GENERATED.test(header) && FORBIDS_EDITS.test(header) && !FROM_THE_OWNER.test(header);
}

/** A picture in a `data:` address makes a long line in a stylesheet that someone wrote. */
function isMinified(text: string): boolean {
  const code = text.replace(/;base64,[\w+/=]+/g, "");
  return code.length > Math.max(MINIFIED.length, code.split("\n").length * MINIFIED.lineLength);
}
