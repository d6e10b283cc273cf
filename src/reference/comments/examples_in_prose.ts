import { forEachRun, type Line, textOf } from "../../document/line.ts";
import { indentOf } from "../../text/indent.ts";

const INTRODUCES =
  /\b(?:examples?|e\.g\.?|format|form|syntax|usage|such as|like(?: this| so)?|for instance)\W*$|^\s*@example\b/i;
const PART_OF_DESCRIPTION = /^\s*(?:@|(?:defaults?|examples?|note|todo|see|ref)\s*[:=])/i;

const isComment = ({ kind }: Line): boolean => kind === "comment" || kind === "disabled";
const isTight = (line: Line): boolean => line.kind === "disabled" && !/^\s/.test(textOf(line));

/**
 * On a page, a sample inside a description may as well be shown as code. In a table it would be a
 * false row, and cut the description short, so here it goes back to being part of the text.
 */
export function keepExamplesInProse(lines: readonly Line[]): void {
  const disabled = lines.filter((line) => line.kind === "disabled");
  if (!disabled.length) return;
  const codeBelow = new Map<Line, string>();
  lines.forEach((line, index) =>
    index > 0 && line.kind === "code" && codeBelow.set(lines[index - 1], line.text)
  );
  // A file that never puts a space before a disabled setting means something else by one.
  const isTightFile = disabled.length >= 20 &&
    disabled.filter(isTight).length > disabled.length * 0.9;
  forEachRun(lines, isComment, (run) => {
    const lastTight = run.findLastIndex(isTight);
    const lastWords = run.findLastIndex((line) => line.kind === "comment" && textOf(line).trim());
    const goesOn = (index: number): boolean =>
      index < Math.max(lastTight, lastWords) || codeBelow.has(run[run.length - 1]);
    const illustrates = illustratesKeyBelow(run, codeBelow.get(run[run.length - 1]));
    let words: Line | undefined;
    let inBlock = false;

    run.forEach((line, index) => {
      if (line.text.trim() === "##") {
        inBlock = !inBlock && run.slice(index + 1, index + 200).some((l) => l.text.trim() === "##");
      }
      const text = textOf(line);
      if (line.kind === "comment" && text.trim()) words = line;
      if (line.kind !== "disabled") return;

      const underWords = words?.marker === line.marker && !isTight(line);
      const isSample = underWords && goesOn(index) &&
        (INTRODUCES.test(textOf(words!).slice(-200)) ||
          (index < lastTight && /^\s*[A-Za-z]+\s*=/.test(text)) ||
          (indentOf(text) > indentOf(textOf(words!)) + 1 && run[index - 1].kind === "comment"));
      const isStray = isTightFile && underWords && !/^\s*[a-z]\w*\.[\w.]+=\S*$/.test(text);
      if (
        inBlock || isSample || isStray || illustrates ||
        (underWords && PART_OF_DESCRIPTION.test(text))
      ) {
        line.kind = "comment";
      }
    });
  });
}

/** Helm charts show a sample value between a description and its empty key. */
function illustratesKeyBelow(run: readonly Line[], code = ""): boolean {
  const key = /^\s*([\w.-]+:)\s*(?:\{\}|\[\]|""|)$/.exec(code)?.[1];
  const first = key && run.find((line) => line.kind === "disabled");
  if (!key || !first || run[0] === first) return false;
  return run.some((line) => /^\s*-- /.test(line.body)) ||
    ["- ", key].some((start) => first.body.trim().startsWith(start));
}
