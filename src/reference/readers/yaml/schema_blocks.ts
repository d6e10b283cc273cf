// What schema generators read above a key: YAML between two `# @schema` lines, or `# @schema a:b;c:d`.
import { InputError } from "../../../problems.ts";
import { dedent } from "../../../text/indent.ts";
import type { Row } from "../../comments/row.ts";
import {
  annotate,
  type Annotation,
  type Annotations,
  forEachComment,
  writtenText,
} from "./notation.ts";
import { treesOf, type YamlNode } from "./tree.ts";

const FENCE = /^\s*#+\s*@schema(?:\.root)?\s*$/;
const INLINE = /^\s*@schema\s+(\w+\s*:.*|\w+(?:;.*)?)$/;

/** Takes the blocks out of `rows`. */
export function readSchemaBlocks(rows: readonly Row[], annotations: Annotations): Set<Row> {
  const taken = new Set<Row>();
  forEachComment(rows, (run, code) => {
    const lines: string[] = [];
    let opening: number | undefined;
    run.forEach((row, index) => {
      const inline = opening === undefined && schemaIn(row.text);
      if (inline) {
        lines.push(inline);
        taken.add(row);
      } else if (FENCE.test(row.written) && opening === undefined) {
        opening = index;
      } else if (FENCE.test(row.written)) {
        const block = run.slice(opening, index + 1);
        lines.push(dedent(block.slice(1, -1).map(writtenText)).join("\n"));
        for (const row of block) taken.add(row);
        opening = undefined;
      }
    });
    if (lines.length && code) {
      annotate(annotations, code.number, { stated: statedBy(lines.join("\n")) });
    }
  });
  return taken;
}

/** The YAML that a remark such as `@schema type:string;required` stands for. */
export function schemaIn(remark = ""): string | undefined {
  return INLINE.exec(remark)?.[1].split(";")
    .map((part) =>
      part.trim().replace(
        /^(\w+)\s*(?::\s*(.*))?$/,
        (_, name, value = "true") => `${name}: ${value}`,
      )
    )
    .join("\n");
}

/** The keywords that a table has a place for. */
export function statedBy(yaml: string): Annotation["stated"] {
  let keywords: YamlNode[] = [];
  try {
    keywords = treesOf(yaml)[0]?.children ?? [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const textsOf = (name: string): string[] => {
    const node = keywords.find((keyword) => keyword.name === name);
    return (node?.type === "list" ? node.children : [node]).flatMap((item) => item?.text ?? []);
  };
  const [types, options] = [textsOf("type"), textsOf("enum")];
  return {
    ...types.length && { type: types.join("|") },
    ...options.length && { options: options.map((value) => ({ value })) },
    ...textsOf("required")[0] === "true" && { required: true },
    ...textsOf("deprecated")[0] === "true" && { deprecated: true },
  };
}
