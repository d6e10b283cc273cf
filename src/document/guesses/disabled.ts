import { MAX_STYLED_LINE } from "../../limits.ts";
import { endsWithBackslash } from "../../syntax/multiline.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import { indentOf } from "../../text/indent.ts";
import { forEachRun, type Line, textOf } from "../line.ts";
import { couldBeCode, type FileContext, readsAsSetting } from "./reads_as_setting.ts";

const CLOSER = /^(?:[\])}]+[,;]?|fi|done|esac|else|then|do|;;|end\w*[,)]*|<\/[\w:.-]+>|\/?>)$/;
const SECTION_NAME = /^\s*\[+(?:[a-z][\w.$/-]*(?: ".*")?|DEFAULT|Unit|Service|Install)\]+$/;
const PREPROCESSOR = /^(?:define \w|include [<"]|ifn?def \w|undef \w|pragma \w|else$|endif\b)/;
const OPENS_BODY = /(?:[{[(,:|]|\b(?:then|do|in))$/;

/** A file with this many disabled settings is a template, whose bare words are settings too. */
const TEMPLATE_THRESHOLD = 20;

/** Marks the comments that are settings someone switched off. */
export function markDisabled(lines: readonly Line[], syntax: Syntax): void {
  const runs: Line[][] = [];
  forEachRun(lines, isCandidate, (run) => runs.push(run));
  const file: FileContext = { syntax, isLiveCommand: liveCommands(lines), isTemplate: false };

  const found = runs.reduce((sum, run) => sum + markStatements(run, file), 0);
  file.isTemplate = syntax.unknown === true && found >= TEMPLATE_THRESHOLD;
  for (const run of runs) {
    if (file.isTemplate) markStatements(run, file);
    if (run.length > 2) markClosedBlocks(run);
    if (!run.some((line) => line.kind === "disabled")) continue;
    markBodies(run);
    if (syntax.block) markWholeBlockComments(run);
  }
  markBracketLines(lines, syntax);
  if (syntax.unknown) keepWhatMayBeData(lines);
  if (syntax.name === "yaml") markListItems(lines);
}

function isCandidate({ kind, marker, block }: Line): boolean {
  return kind === "comment" || kind === "heading" ||
    (kind === "aside" && (marker !== "" || block > 0));
}

/** Says whether a word begins a live line of the file. The words are gathered on first use. */
function liveCommands(lines: readonly Line[]): (word: string) => boolean {
  let commands: Set<string> | undefined;
  return (word) => {
    commands ??= new Set(
      lines.filter((line) => line.kind === "code").map((line) =>
        /[^\s=]*/.exec(line.text.trim())![0]
      ),
    );
    return commands.has(word);
  };
}

function markStatements(run: readonly Line[], file: FileContext): number {
  let found = 0;
  for (let index = 0; index < run.length; index++) {
    const line = run[index];
    if (line.kind === "heading" || line.body.length > MAX_STYLED_LINE * 5) continue;
    if (readsAsSetting(line, run[index - 1], run[index + 1], file)) {
      line.kind = "disabled";
      found++;
    }
  }
  return found;
}

/** A line, deeper lines, and then a closer such as `}` or `end` at the first one's depth. */
function markClosedBlocks(run: readonly Line[]): void {
  let opening = 0;
  for (let index = 1; index < run.length; index++) {
    const { body } = run[index];
    if (!body.trim() || indentOf(body) > indentOf(run[opening].body) + 1) continue;
    const closes = index > opening + 1 && CLOSER.test(body.trim()) &&
      run[opening].body.trim() !== "";
    if (closes && run[opening].kind !== "heading" && couldBeCode(run[opening].body.trim())) {
      for (const line of run.slice(opening, index + 1)) {
        if (line.kind !== "heading") line.kind = "disabled";
      }
    }
    opening = index;
  }
}

/** The rest of a disabled statement: its continued lines, its indented body and its closing line. */
function markBodies(run: readonly Line[]): void {
  let head: Line | undefined;
  for (let index = 0; index < run.length; index++) {
    const line = run[index];
    const text = textOf(line).trim();
    if (head && line.kind !== "disabled" && line.kind !== "heading" && text) {
      const above = run[index - 1].kind === "disabled" ? run[index - 1].body : "";
      const deeper = indentOf(line.body) > indentOf(head.body) + 1;
      const inBody = deeper && (OPENS_BODY.test(head.body.slice(-5)) || couldBeCode(text));
      if (CLOSER.test(text) || endsWithBackslash(above) || (above && inBody)) {
        line.kind = "disabled";
      }
    }
    if (line.kind === "disabled" && (!head || indentOf(line.body) <= indentOf(head.body))) {
      head = line;
    }
  }
}

/** `;[homes]` above disabled settings is their section, and `#[ -f x ]` a test, not a heading. */
function markBracketLines(lines: readonly Line[], syntax: Syntax): void {
  // How far down the next disabled setting is: in this run of comments, in a later one, or past live code.
  let settings: "here" | "later" | "none" = "none";
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index];
    if (line.kind === "disabled") settings = "here";
    else if (line.kind === "blank") settings = settings === "none" ? "none" : "later";
    else if (!isCandidate(line)) settings = "none";
    else if (line.marker && (line.kind === "heading" || line.body.endsWith("]"))) {
      const written = line.text.slice(line.text.indexOf(line.marker) + line.marker.length);
      const isTight = /^\[[^\]]*\]+$/.test(written) ||
        (line.marker === ";" && /^\s*\[\S+\]$/.test(written));
      const isSection = syntax.sections &&
        (SECTION_NAME.test(written) ? settings !== "none" : isTight && settings === "here");
      const isTest = line.kind === "heading" &&
        /^\s*\[+ (?:!|-[a-z] |[^$]*\$).* \]+$/.test(written);
      if (isSection || isTest) Object.assign(line, { kind: "disabled", body: written });
      else settings = "none";
    }
  }
}

/** `# - word` is a bullet of prose, unless it touches a live list and no sentence leads up to it. */
function markListItems(lines: readonly Line[]): void {
  const isItem = (line: Line): boolean => isCandidate(line) && /^\s*- +\S+$/.test(line.body);
  const isLive = (line: Line | undefined, shape: RegExp): boolean =>
    line?.kind === "code" && shape.test(line.text);
  forEachRun(lines, isItem, (run, start) => {
    const [above, below] = [lines[start - 1], lines[start + run.length]];
    if (above && isCandidate(above)) return;
    if (!isLive(above, /^\s*- |:$/) && !isLive(below, /^\s*- /)) return;
    for (const line of run) line.kind = "disabled";
  });
}

/** Only the whole of a block comment shows that the code inside it is switched off. */
function markWholeBlockComments(run: readonly Line[]): void {
  const blocks = new Set(run.filter((line) => line.kind === "disabled").map((line) => line.block));
  for (const line of run) if (line.block && blocks.has(line.block)) line.kind = "disabled";
}

/** `#102030,#405060` and `#endif` are no comments, and nothing but words says that `#x` is one. */
function keepWhatMayBeData(lines: readonly Line[]): void {
  for (const line of lines) {
    if (line.marker !== "#" || !/^[^\s#=*~_+-]/.test(line.body)) continue;
    const isWords = line.kind === "comment" && !couldBeCode(line.body);
    if (PREPROCESSOR.test(line.body) || (line.kind === "comment" && !isWords)) line.kind = "code";
  }
}
