export interface Word {
  /** Without its quotes. */
  text: string;
  /** As written. */
  raw: string;
  start: number;
}

export interface Commands {
  commands: Word[][];
  comment?: string;
}

const TOKEN =
  /[ \t]+|\\\n|(#.*)|(&&|\|\||[;\n])|((?:[^\s"'\\;&|$]+|\\.|\$\((?:[^()]|\([^()]*\))*\)|\$?'[^']*'|"[^"\\]*(?:\\[^][^"\\]*)*"|&(?!&)|\|(?!\|)|[$"'\\])+)|[^]/g;
const QUOTED = /\$?'([^']*)'|"([^"\\]*(?:\\[^][^"\\]*)*)"|\\([\s;"'\\#$&|~])/g;

/** Splits the first line of a shell-like statement into commands, and those into words. */
export function splitCommands(statement: string, multiline = false): Commands {
  const commands: Word[][] = [[]];
  for (const { 1: comment, 2: separator, 3: raw, index: start } of statement.matchAll(TOKEN)) {
    if (comment !== undefined && !multiline) {
      return { commands, comment: comment.replace(/^#+\s*/, "") };
    }
    // What follows an unquoted line end is the body of a heredoc.
    if (separator === "\n" && !multiline) break;
    if (separator && !multiline) commands.push([]);
    if (raw) commands[commands.length - 1].push({ raw, start, text: unquote(raw) });
  }
  return { commands };
}

function unquote(raw: string): string {
  return raw.replace(
    QUOTED,
    (_, single?: string, double?: string, escaped?: string) =>
      single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped!,
  );
}

/** The part of `statement` that `words` cover, on one line. */
export function writtenAs(statement: string, words: readonly Word[]): string {
  if (!words.length) return "";
  const last = words[words.length - 1];
  return oneLine(statement.slice(words[0].start, last.start + last.raw.length));
}

export function oneLine(text: string): string {
  return text.split("\n").map((line, index, { length }) =>
    (index < length - 1 ? line.replace(/\\$/, "") : line).trim()
  ).join(" ");
}

/** Parts the leading flags from the operands. Each flag named in `withValue` takes the word after it. */
export function readFlags(
  words: readonly Word[],
  withValue: readonly string[],
): { flags: Map<string, string>; operands: Word[] } {
  const flags = new Map<string, string>();
  let at = 0;
  for (; /^-[A-Za-z-]/.test(words[at]?.raw ?? ""); at++) {
    const { text } = words[at];
    if (text === "--") return { flags, operands: words.slice(at + 1) };
    if (text.startsWith("--")) {
      const [name, value] = text.slice(2).split(/=(.*)/s);
      flags.set(name, value ?? (withValue.includes(name) ? words[++at]?.text ?? "" : ""));
      continue;
    }
    for (let letter = 1; letter < text.length; letter++) {
      const takesValue = withValue.includes(text[letter]);
      flags.set(
        text[letter],
        takesValue ? text.slice(letter + 1) || (words[++at]?.text ?? "") : "",
      );
      if (takesValue) break;
    }
  }
  return { flags, operands: words.slice(at) };
}
