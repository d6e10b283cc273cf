// Programs whose files are read a statement at a time.
import type { Binding, KeysFile, Placed, Program } from "../program.ts";
import { Branches } from "./branches.ts";
import { TEMPLATE_BRANCHES, templateWordsIn, withoutTemplateLogic } from "./source.ts";

export interface StatementProgram extends Omit<Program, "read"> {
  /** Statements that also count in the program's other files: a prefix, a leader, a variable. */
  shares?: RegExp;
  /** The languages of the files that it shares them with, if not only its own. */
  sharesWith?: readonly string[];
  /** Returns the reader of one file's statements, which it is given in order. */
  reader(
    shared: readonly string[],
    branches: Branches,
    file: KeysFile,
  ): (statement: string) => Binding[];
  /** A statement that opens an arm which is never taken, as `if false` does. */
  never?: RegExp;
  /** A statement that ends the file, unless it is under a condition. */
  stops?: RegExp;
  /** Whether the statement so far needs the next line to be whole. */
  needsMore?(statement: string, next: string): boolean;
}

/** A statement that is still open after this many lines is taken as it is. */
const MAX_STATEMENT_LINES = 200;
/** Longer ones are minified or generated, and too slow to take apart. */
const MAX_STATEMENT_LENGTH = 20_000;
/** Each file reads the shared statements again, so their number must not grow with the files'. */
const MAX_SHARED = 500;

export function byStatement(program: StatementProgram): Program {
  function readFile(file: KeysFile, shared: readonly string[]): Placed[] {
    const branches = new Branches();
    const read = program.reader(shared, branches, file);
    const found: Placed[] = [];
    /** The last arm whose statements never run. The empty path is the rest of the file. */
    let dead: string | undefined;
    const isDead = (path: string): boolean => dead !== undefined && path.startsWith(dead);
    forEachStatement(file.lines, program, (text, line, end) => {
      const [before, after] = templateWordsIn(text);
      for (const word of before) branches.follow(word, TEMPLATE_BRANCHES);
      const outer = branches.path;
      for (const binding of read(withoutTemplateLogic(text))) {
        const placed = { line, end, branch: branches.path, ...binding };
        if (!isDead(placed.branch)) found.push(placed);
      }
      const opensDead = program.never?.test(text) && branches.path !== outer;
      if (opensDead ? !isDead(outer) : !outer && program.stops?.test(text)) dead = branches.path;
      for (const word of after) branches.follow(word, TEMPLATE_BRANCHES);
    });
    return found;
  }

  return {
    ...program,
    read(files, memo, all) {
      const shared = program.shares
        ? sharedIn(
          program.sharesWith
            ? all.filter(({ language }) => program.sharesWith!.includes(language))
            : files,
          program.shares,
        )
        : () => [];
      return files.map((file) => {
        const own = shared(file);
        return memo.get(`keys ${file.name}`, [file.lines, ...own], () => readFile(file, own));
      });
    },
  };
}

/** Returns a function that gives the lines that match, with those of the nearest file last, so that they count. */
export function sharedIn(files: readonly KeysFile[], shares: RegExp): (file: KeysFile) => string[] {
  const all = files.flatMap(({ name, lines }) =>
    lines.filter(({ kind, text }) =>
      kind === "code" && shares.test(text.slice(0, MAX_STATEMENT_LENGTH))
    )
      .map(({ text }) => ({ name, text: text.slice(0, MAX_STATEMENT_LENGTH) }))
  ).slice(-MAX_SHARED);
  return ({ name: own }) => {
    const nearness = ({ name }: { name: string }): number => {
      let same = 0;
      while (same <= own.length && name[same] === own[same]) same++;
      return same;
    };
    return all.toSorted((a, b) => nearness(a) - nearness(b)).map(({ text }) => text);
  };
}

/** Visits each live statement, joined where it runs over several lines. */
function forEachStatement(
  lines: KeysFile["lines"],
  { needsMore }: StatementProgram,
  visit: (text: string, line: number, end: number) => void,
): void {
  for (let index = 0; index < lines.length; index++) {
    const { kind, number } = lines[index];
    let { text } = lines[index];
    if (kind !== "code" || !text) continue;
    for (const last = index + MAX_STATEMENT_LINES; index + 1 < lines.length; index++) {
      const { kind, text: next } = lines[index + 1];
      const inside = kind === "literal" || kind === "continued";
      const isCut = index >= last || text.length > MAX_STATEMENT_LENGTH;
      if (!inside && (isCut || !needsMore?.(text, next))) break;
      if (inside || kind === "code") text += `\n${next}`;
    }
    visit(text.slice(0, MAX_STATEMENT_LENGTH), number, lines[index].number);
  }
}
