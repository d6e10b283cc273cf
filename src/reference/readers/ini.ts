import { InputError } from "../../problems.ts";
import { endsWithBackslash, hasWindowsPath } from "../../syntax/multiline.ts";
import { indentOf } from "../../text/indent.ts";
import { commentedReader, type Entry } from "../comments/commented_entries.ts";
import { inferredType } from "./spelling.ts";
import { Budget } from "../limits.ts";
import type { Reader } from "../reader.ts";
import { disabledInSections } from "./sections.ts";

const SECTION = /^\[([^\]]*)\]\s*(?:[#;].*)?$/;
// A colon parts key and value only where no `=` does: Samba has colons in its keys.
const PAIR = /^([^=]*)=(.*)$|^([^:]*):(.*)$|^([\w.-]+)$/s;
const QUOTED = /^(?:"([^"]*)"|'([^']*)')(?:\s*[#;]+\s*(.*))?$/;
// In a unit or a desktop entry, a `;` or `#` after one of these is part of the command.
const COMMAND_KEY = /^Exec(?:[A-Z]\w+)?$/;

export const readIni: Reader = commentedReader("ini", ({ name, text }, comments) => [
  ...entriesOf(text, name),
  ...disabledInSections(comments, entriesOf),
]);

function entriesOf(text: string, file?: string): Entry[] {
  const rows = text.split("\n");
  const entries: Entry[] = [];
  const budget = new Budget();
  let prefix = "";
  for (let index = 0; index < rows.length; index++) {
    const line = index + 1;
    let row = rows[index].trim();
    if (!row || /^[#;]|^!include/.test(row)) continue;
    if (row[0] === "[") {
      const section = SECTION.exec(row);
      if (!section) throw new InputError('a section must end with "]"', { file, line });
      prefix = `${section[1].trim().replace(/(?<!\s)\s+"(?<=^[^"]*")(.*)"$/, ".$1")}.`;
      continue;
    }
    const mayContinue = !hasWindowsPath(row);
    let continued = "";
    while (mayContinue && endsWithBackslash(row) && rows[index + 1]?.trim()) {
      continued += row.slice(0, -1);
      row = rows[++index].trim();
    }
    row = continued + row;
    const pair = PAIR.exec(row);
    const key = (pair?.[1] ?? pair?.[3] ?? pair?.[5])?.trim().replace(/\s+/g, " ");
    if (!key) throw new InputError('expected "key = value" or "[section]"', { file, line });

    const entry = { key: prefix + key, line, ...valueOf(key, (pair![2] ?? pair![4])?.trim()) };
    budget.spend(entry.key.length, { file, line });
    const indent = indentOf(rows[line - 1]);
    while (continuesValue(indent, rows[index + 1])) {
      const more = rows[++index].trim();
      entry.defaultValue = entry.defaultValue ? `${entry.defaultValue}\n${more}` : more;
      entry.type = "string";
    }
    entries.push(entry);
  }
  return entries;
}

/** Python's dialect continues a value on lines that are indented further, and are no setting themselves. */
function continuesValue(indent: number, next = ""): boolean {
  return indentOf(next) > indent && /^\s*[^\s#;[]/.test(next) &&
    !/^[\w .-]+=(?!=)/.test(next.trimStart());
}

function valueOf(key: string, written?: string): Partial<Entry> {
  if (written === undefined) return {};
  const quoted = QUOTED.exec(written);
  if (quoted) return { defaultValue: quoted[1] ?? quoted[2], type: "string", trailing: quoted[3] };
  const remark = (COMMAND_KEY.test(key) ? /\s[#;](?=~)/ : /(?:^|\s)[#;](?=\s|~)|\s;/).exec(written);
  const value = written.slice(0, remark?.index).trim();
  const trailing = remark ? written.slice(remark.index + remark[0].length).trim() : undefined;
  return { defaultValue: value, type: inferredType(value), trailing };
}
