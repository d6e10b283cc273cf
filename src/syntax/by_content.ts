// What a file's text says of its language. Each function gives a language's name, if it can tell.

const SHEBANG = /^#!\s*\S*\/(?:env\s+(?:-\S+\s+)*)?([a-z]+)/;
const MODELINE = /\b(?:vim?|ex):.{0,200}?\b(?:ft|filetype|syntax)=([\w-]+)/;
const EMACS_MODE = /-\*-\s*(?:.{0,200}?\bmode:\s*)?([\w-]+)\s*(?:;|-\*-)/;

/** Enough to go by, and little enough to search freely. */
const SAMPLE_LENGTH = 8000;

const OPENS_JSON = /^(?:\[\s*)?\{\s*(?:"[^"]*"\s*:|\}\s*$)|^\[\s*"/;
const OPENS_XML = /^<(?:\?xml|!DOCTYPE\s|!--|([A-Za-z][\w:.-]*)[\s>][^]*<\/\1>)/;
const SLASH_COMMENTS = /^\s*\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))/gm;
const SECTION = /^\[[\w .:"/@$-]+\]\s*$/;
const PAIR = /^\s*[\w.[\]-][^=]*=/;

/** How a line of comment begins, in words and not as data, and the language that this suggests. */
const COMMENT_LINES: [language: string, line: RegExp][] = [
  ["plain", /^\s*#+(?:\s|$|[~>[+])/],
  ["slashes", /^\s*(?:\/\/+(?:\s|$|~)|\/\*+(?:\s|$))/],
  ["semicolons", /^\s*;+(?:\s|$|~)/],
  ["dashes", /^\s*--(?:\s+\w|~)/],
  ["vim", /^\s*"(?:\s+\w|~)[^"]*$/],
  ["xresources", /^!(?:\s+\w|~)/],
];

export function byShebang(text: string): string | undefined {
  return SHEBANG.exec(text.slice(0, 1000).trimStart())?.[1];
}

/** The names that a file gives its own language, the surest first. */
export function declaredIn(text: string): (string | undefined)[] {
  const head = text.slice(0, 1000).trimStart();
  const tail = text.slice(-1000).trimEnd();
  const edges = [...head.split("\n", 5), ...tail.split("\n").slice(-5)].join("\n");
  return [
    head.startsWith("<?xml") ? "xml" : byShebang(head),
    MODELINE.exec(edges)?.[1],
    EMACS_MODE.exec(edges)?.[1],
    head.startsWith("#compdef") ? "zsh" : undefined,
  ];
}

/** Whether the text has lines of our own markup after `#`, which no other reading may expose. */
export function hasHashMarkup(text: string): boolean {
  return /^[ \t]*#~|^#(?:\+ \w|> \w| ?\[\w[^\n[\]]*\]$)/m.test(text);
}

/** The format that the text plainly has, or else the comment marker that it plainly uses. */
export function byLook(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const lines = sample.split("\n").filter((line) => line.trim());
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;
  const counts = COMMENT_LINES.map(([, line]) => count(line));
  const hashes = counts[0];

  const [sections, comments] = [count(SECTION), count(/^\s*[#;]/)];
  if (sections && count(PAIR) > (lines.length - sections - comments) / 2) return "ini";
  if (hasHashMarkup(text)) return "plain";
  if (!hashes && OPENS_JSON.test(sample.replace(SLASH_COMMENTS, "").trim())) return "jsonc";
  if (!hashes && OPENS_XML.test(sample.trimStart())) return "xml";

  const most = Math.max(...counts);
  const [language, line] = COMMENT_LINES[counts.indexOf(most)];
  const isPlainToSee = most > 2 * hashes && (most > 1 || line.test(lines[0]));
  return isPlainToSee ? language : "plain";
}
