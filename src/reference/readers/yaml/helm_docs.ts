// helm-docs' notation: `# -- text` above a key, or `# full.key -- text` anywhere.
import { type Remarks, remarksOf, type Tag } from "../../comments/describe.ts";
import { MASK } from "../../../secrets/values.ts";
import type { Row } from "../../comments/row.ts";
import {
  annotate,
  type Annotation,
  type Annotations,
  forEachComment,
  unquoted,
  writtenText,
} from "./notation.ts";

const MARK = /^\s*#+\s*(?:([\w"[][^\s]*)\s+)?--(?:\s+|$)(?:\(([\w/|[\], -]+)\)\s*)?(.*)/;
/** `@default -- text`, which ends with its line. */
const TAG = /^\s*@(default|section|notationType)\s+--\s*(.*)/;
const RAW = /^\s*@raw\s*$/;
const IGNORE = /^\s*@ignored?\b/;

/** Takes the notation out of `rows`. `keys` are those of the file, without quotes. */
export function readHelmDocs(
  rows: readonly Row[],
  keys: ReadonlySet<string>,
  annotations: Annotations,
): Set<Row> {
  const taken = new Set<Row>();
  const markOf = (row: Row): RegExpExecArray | undefined => {
    const isBanner = row.role === "heading" && row.written.endsWith("--");
    const mark = !isBanner && row.written.includes("--") && MARK.exec(row.written);
    return mark && (!mark[1] || keys.has(unquoted(mark[1]))) ? mark : undefined;
  };

  forEachComment(rows, (run, code) => {
    if (code && run.some(({ text }) => IGNORE.test(text))) {
      annotate(annotations, code.number, { leftOut: "ignored" });
      for (const row of run) taken.add(row);
    }
    const starts = run.flatMap((row, index) => markOf(row) ? index : []);
    starts.forEach((start, nth) => {
      const [, key, type, text] = markOf(run[start])!;
      const rest = run.slice(start + 1, starts[nth + 1]);
      // Above a live key, all is its description. Elsewhere that ends at a disabled one, which it describes.
      const leadsToCode = nth === starts.length - 1 && code;
      const disabled = leadsToCode ? -1 : rest.findIndex(({ role }) => role === "disabled");
      const own = disabled < 0 ? rest : rest.slice(0, disabled);
      const line = leadsToCode ? code.number : rest[disabled]?.number;
      if (!key && !line) return void (run[start].text = ` ${text}`);

      const annotation = annotationOf(text, type, own);
      if (key) {
        annotations.byKey.set(unquoted(key), { ...annotation, key, line: run[start].number });
      } else annotate(annotations, line, annotation);
      for (const row of [run[start], ...own]) taken.add(row);
      // The mark is there to keep the words above it out of the documentation.
      for (let at = start - 1; !key && !taken.has(run[at]) && run[at]?.role === "words"; at--) {
        taken.add(run[at]);
      }
    });
  });
  return taken;
}

function annotationOf(first: string, type: string | undefined, rows: readonly Row[]): Annotation {
  const lines = [` ${first}`];
  const tags: Tag[] = [];
  let rawFrom: number | undefined;
  let notation: string | undefined;
  for (const row of rows) {
    const text = row.isMasked ? MASK : writtenText(row);
    const [, name, value] = TAG.exec(text) ?? [];
    if (name === "notationType") notation = value;
    else if (name) tags.push({ name, text: value });
    else if (RAW.test(text)) rawFrom ??= lines.length;
    else lines.push(text);
  }
  const remarks: Remarks = remarksOf(lines.slice(0, rawFrom));
  const raw = lines.slice(rawFrom ?? lines.length).map((line) => line.replace(/^ /, ""));
  const stated = type ?? notation;
  return {
    remarks: {
      text: [remarks.text, ...raw].join("\n").trim(),
      tags: [...remarks.tags, ...tags, ...stated ? [{ name: "type", text: stated }] : []],
    },
    asYaml: notation === "yaml",
  };
}
