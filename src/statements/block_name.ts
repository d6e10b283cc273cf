// What a statement would be called in a list of contents. A name is always a piece of the code.

export interface BlockName {
  name: string;
  /** A section, function or package is worth listing however short it is. */
  isDefinition: boolean;
}

/** No name is looked for further into a line. */
const MAX_HEAD = 200;
const MAX_NAME_WORDS = 3;

/** Each captures the name. */
const DEFINITIONS: readonly RegExp[] = [
  // (use-package magit, (defun my/open
  /^\((?:use-package!?|package!|leaf|after!|with-eval-after-load|(?:cl-)?def(?:un|macro|n-?|widget|window)|define-[\w-]+|fn) +['(]?([^\s()]+)/,
  // local function setup(, def main(, class Bar:
  /^(?:(?:export|default|local|pub|async|static|private) +)*(?:fu(?:n|nc|nction)?!?|def!?|fn|class|struct|enum|impl|interface|module|sub|cmd|augroup) +(?:--\w+ +)*(?:\([^()]*\) )?["']?([\w<][\w.:#<>/-]*(?<!:))/,
  // mkcd() {
  /^([\w.:+@-]+) ?\(\) *(?:[{(]|$)/,
  // M.setup = function(, const open = () =>
  /^(?:(?:export|local|const) +)*([\w.:]+) *= *(?:async +)?(?:function\b|\([^()]*\) *=>)/,
  // static void draw(
  /^(?:(?:static|inline|const|unsigned) +)*(?:void|int|char|bool|float|double|[iu]?vec\d|mat\d|\w+_t)[ *]+(\w+) ?\(/,
  // Host work
  /^(?:Host|Match) +([^#]+)/,
];

/** A line that only steers, and so names nothing. */
const CONTROL =
  /^\(?(?:if|else|elif|elseif|then|fi|for|foreach|while|until|do|done|case|switch|try|catch|when|unless|begin|progn|let\*?(?= *\(|$)|dolist|in|with|return|end\w*|ifn?eq|ifn?def|exit|break|continue)(?![\w.:-]| *=)/;
/** Steps that a script takes, which say nothing of its subject. */
const CHATTER =
  /^(?:echo|printf|print|cat|cd|read|sleep|shift|eval|test|command|pcall|true|inherit|import|from|console|#include)\b(?! *[=:])/;
/** Words that begin many lines, and are the name of nothing. */
const NO_NAME =
  /^(?:local|var|const|let|declare|readonly|typeset|require|source|sudo|setq|use|function|cond|property|end|M|obj|text|value|content|self|this|#define|int|float|double|vec\d)$/;
const DECLARER =
  /^(?:(?:export|local|let|const|var|type|alias|readonly|declare|typeset|default)(?: +-\w+)* +)+/;
/** `"editor": {`, `programs.git = {`, `build: deps` */
const KEY =
  /^(?:- +)?(?:\[?(["'])([^"']+)\1\]?|([\p{L}\w$@.%][\p{L}\w.:/@%-]*?)) *(?:\+?=|:(?![\w:-]))/u;
/** `"folke/lazy.nvim",` or `name: Build`, as the first thing in a table or a list's item. */
const LABEL =
  /^(?:[-{] *)?(?:["']([\w.-]+\/[\w.-]+)["'] *(?:[,}]|$)|["']?(?:name|id|title|label|alert|repo|src|type|description)["']? *[:=] *["']?([^"',{}|>]+))/;
/** `vim.api.nvim_create_autocmd("FileType"`, `require("cmp").setup` */
const CALL = /^(?:require ?\(?["']([\w./-]+)["']|[\w.:]+ ?\( ?\{? ?["']([^"']+)["']|([\w.:]+) ?\()/;
/** `(add-hook 'prog-mode-hook` */
const FORM = /^\(([^\s()]+)(?: +['"]?(\w[\w:/*+.-]*))?/;
/** `server {`, `resource "a" "b" {`, `<match target="font">` */
const OPENER = /^(?:([^{}()=|&;$]+?) *\{$|<(\w[^<>]*)>$)/;
/** `#workspaces` in `#workspaces button:hover {`, and `.hint` in `div > .hint {` */
const SELECTOR =
  /^(?:@\w[^{;]*(?= \{)|:root|(?:(?:div|span|html|body)\b[ >]*)?([\w-]*[#.]?[\w-]+))/;
/** What is left of a line of code, and no name: `[type`, `{{ end`, `a $b`, `vim.cmd`, `lib.mkIf`. */
const SCRAP =
  /^[^\p{L}\d_.#:@~/]|[$<>={}]|\[[^\]]*$|^(?:vim|table|os|io)(?:\.(?:cmd|fn|api|insert)\b|$)|\b(?:lib|builtins)\.\w+(?: |$)|^\/\/ /u;
/** `abbr -a gs`, `set -g mouse`, `brew install git` */
const SETTING = /^(?:abbr|set\w*|\w+ install)(?: +-[\w-]+)* +["']?([\w@][\w.@/-]*)/;

/** Whether a line is a condition, a loop or a message. */
export function isStep(head: string): boolean {
  return CONTROL.test(head) || CHATTER.test(head);
}

/** Whether a word tells a reader what some code is about. */
export function isTelling(name: string): boolean {
  return /\p{L}/u.test(name) && !NO_NAME.test(name);
}

/** Whether a line opens a condition or a loop, whose variables are its own business. */
export function isBranch(head: string): boolean {
  return /^(?:if|for|while|case|switch|try)\b/.test(head);
}

/** The name of a statement that begins with `head`, and whose own statements begin with `inner`. */
export function blockName(head: string, inner: readonly string[]): BlockName | undefined {
  const text = head.slice(0, MAX_HEAD);
  const defined = DEFINITIONS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  // `augroup END` closes a group.
  if (defined) return /^end$/i.test(defined) ? undefined : { name: defined, isDefinition: true };
  const isBare = /^(?:use ?\(?)?[-{](?: *\{)?(?: *(?:--|\/\/|#).*)?$|^- /.test(text);
  for (const line of [text, ...isBare ? inner : []]) {
    const [, plugin, label] = LABEL.exec(line.slice(0, MAX_HEAD).replace(/^use ?\(?/, "")) ?? [];
    if (plugin) return { name: plugin, isDefinition: true };
    if (label && /^[-{]/.test(text)) return { name: label, isDefinition: false };
  }
  // A spec may name a plugin that another has given in full: `{ "snacks.nvim", opts = …`.
  const short = isBare && /^["']([\w.-]+)["'],$/.exec(inner[0] ?? "")?.[1];
  if (short) return { name: short, isDefinition: false };
  const name = isStep(text) ? undefined : subjectOf(text.replace(DECLARER, ""));
  return name && !isScrap(name) ? { name, isDefinition: false } : undefined;
}

/** What a rule of CSS is about. The rules for its states and its parts have the same name. */
export function selectorName(head: string): BlockName | undefined {
  const subject = head.includes("{") && SELECTOR.exec(head)?.findLast(Boolean);
  return subject ? { name: subject.replace(/^(\w+)\..*/, "$1"), isDefinition: false } : undefined;
}

export function isScrap(name: string): boolean {
  return SCRAP.test(name) || name.split(/\s/).length > MAX_NAME_WORDS;
}

function subjectOf(text: string): string | undefined {
  const key = KEY.exec(text);
  if (key) return key[2] ?? key[3];
  const call = CALL.exec(text);
  if (call) return call[1] ?? call[2] ?? call[3];
  const form = FORM.exec(text);
  if (form) return form[2] ?? form[1];
  const opener = OPENER.exec(text);
  return opener?.[1] ?? opener?.[2] ?? SETTING.exec(text)?.[1];
}
