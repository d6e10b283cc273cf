import { InputError } from "../problems.ts";

export interface Markers {
  start: string;
  end: string;
}

export const OWN_MARKERS: Markers = {
  start: "<!-- config-renderer:start -->",
  end: "<!-- config-renderer:end -->",
};

/** MDX has no HTML comments. */
export const MDX_MARKERS: Markers = {
  start: "{/* config-renderer:start */}",
  end: "{/* config-renderer:end */}",
};

interface MarkerLine {
  text: string;
  number: number;
  start: number;
  end: number;
  ending: string;
}

const FENCE = /^(?:[-*+] +|\d+[.)] +)?(`{3,}(?=[^`]*$)|~{3,})/;

export function hasMarker(text: string, choices = [OWN_MARKERS, MDX_MARKERS]): boolean {
  return choices.some(({ start }) =>
    text.includes(start) && linesOutsideFences(text).some((line) => line.text === start)
  );
}

/**
 * Puts `content` between the marker lines of `text`, in the line ends that `text` has there.
 * The first of `choices` that the text uses at all is the pair that counts.
 */
export function inject(text: string, content: string, choices: readonly Markers[]): string {
  const lines = linesOutsideFences(text);
  const markers =
    choices.find(({ start, end }) => lines.some((l) => l.text === start || l.text === end)) ??
      choices[0];
  const [start, end] = [only(markers.start, lines), only(markers.end, lines)];
  if (end.number < start.number) {
    throw new InputError(`${markers.end} comes before ${markers.start}`, { line: end.number });
  }
  const body = content.replace(/(?<=[^\n])$/, "\n");
  const after = linesOutsideFences(`${body}${markers.end}`);
  if (
    after.findIndex((l) => l.text === markers.start || l.text === markers.end) !==
      after.length - 1 ||
    after[after.length - 1]?.start !== body.length
  ) {
    throw new InputError(
      "the new content holds a marker or an open code fence, so it could never be replaced",
    );
  }
  return text.slice(0, start.end) + body.replaceAll("\n", start.ending) + text.slice(end.start);
}

function only(marker: string, lines: readonly MarkerLine[]): MarkerLine {
  const [first, second] = lines.filter((line) => line.text === marker);
  if (!first) throw new InputError(`no line reads ${marker}; add it, outside any code fence`);
  if (!second) return first;
  throw new InputError(`${marker} stands here and on line ${first.number}`, {
    line: second.number,
  });
}

function linesOutsideFences(text: string): MarkerLine[] {
  const lines: MarkerLine[] = [];
  let fence = "";
  let number = 0;
  for (
    const { 0: whole, 1: line, 2: ending, index } of text.matchAll(/(?!$)([^\r\n]*)(\r\n?|\n|$)/g)
  ) {
    number++;
    const trimmed = line.trim();
    if (fence) {
      if (trimmed.startsWith(fence) && /^(?:`+|~+)$/.test(trimmed)) fence = "";
    } else if (!(fence = FENCE.exec(trimmed)?.[1] ?? "")) {
      lines.push({ text: trimmed, number, start: index, end: index + whole.length, ending });
    }
  }
  return lines;
}
