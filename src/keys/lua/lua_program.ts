// Programs whose files are Lua.
// @ts-types="@types/luaparse"
import type { Chunk } from "luaparse";
// @ts-types="@types/luaparse"
import luaparse from "luaparse";
import { Source, TOO_LARGE } from "../notations/source.ts";
import {
  asWritten,
  type Binding,
  type Found,
  type KeysFile,
  type Placed,
  type Program,
} from "../program.ts";
import { ConstantFolder, type Host } from "./constant_folder.ts";
import { visible } from "./strings.ts";
import { unusedLocals } from "./unused_locals.ts";
import {
  type Closure,
  Scope,
  type Site,
  stringsOf,
  textAt,
  Unknown,
  type Value,
} from "./values.ts";

/** What the reader of one file may do. */
export interface LuaFile {
  file: KeysFile;
  /** Whether the present statement runs only after the whole config has been read. */
  isLater(): boolean;
  /** Binds a key, at the place of a table or else of the present call. */
  bind(binding: Binding, site?: Site): void;
  /** Lists the present call as written, since its `key` is not known. */
  giveUp(key: Value): void;
  /** Takes back all that is bound in a stretch of code, which never runs. */
  switchOff(site: Site): void;
  enter(closure: Closure): Value;
  /** Whether a call that is under way was made in that stretch of code. */
  isIn(site: Site): boolean;
  /** The arguments of each call that is under way, outermost first. */
  calls(): Value[][];
}

export type LuaReader = Partial<Omit<Host, "require"> & { finish(): void }>;

export interface LuaProgram extends Omit<Program, "read"> {
  /** A file without this binds nothing, and is read only if another requires it. */
  hint: RegExp;
  /** The languages of other files that may define what it uses. */
  sharesWith?: readonly string[];
  /** Returns a function that gives the reader of one file, from all those that it `sharesWith`. */
  readers(related: readonly KeysFile[]): (file: LuaFile) => LuaReader;
}

const SETS_GLOBAL = /^(?:function [\w.]+\(|(?:_G\.)?\w+ *= *["{\w])/m;
const NAME = String.raw`\w+(?:\s*<\s*(?:const|close)\s*>)?`;
const LOCAL_NAMES = new RegExp(String.raw`\blocal\s+${NAME}(?:\s*,\s*${NAME})*`, "g");
const MAX_REQUIRE_DEPTH = 10;
const MAX_BINDINGS = 50_000;

export function byLua(program: LuaProgram): Program {
  return {
    ...program,
    read(files, memo, all) {
      const related = [
        ...files,
        ...all.filter(({ language }) => program.sharesWith?.includes(language)),
      ];
      const inputs = related.flatMap(({ name, lines }) => [name, lines]);
      return memo.get(`keys ${program.name}`, inputs, () => readAll(files, program, related));
    },
  };
}

function readAll(
  files: readonly KeysFile[],
  program: LuaProgram,
  related: readonly KeysFile[],
): Found[] {
  const globals = new Scope();
  const readerOf = program.readers(related);
  const sources = new Map(files.map((file) => [file, new Source(file)]));
  const chunks = new Map<KeysFile, ReturnType<typeof parse>>();
  const chunkOf = (file: KeysFile): ReturnType<typeof parse> =>
    chunks.get(file) ?? chunks.set(file, parse(sources.get(file)!)).get(file)!;
  const modules = new Map<KeysFile, Value>();
  const quiet: Host = { call() {}, table() {}, assign() {}, require };
  let depth = 0;

  /** What a file returns. It also sets its globals, but binds nothing. */
  function load(file: KeysFile): Value {
    const chunk = chunkOf(file);
    if (modules.has(file) || "fault" in chunk || depth > MAX_REQUIRE_DEPTH) {
      return modules.get(file);
    }
    modules.set(file, undefined);
    depth++;
    modules.set(
      file,
      guarded(() => new ConstantFolder(sources.get(file)!, globals, quiet).top(chunk)),
    );
    depth--;
    return modules.get(file);
  }

  function require(name: string): Value {
    const ending = `/${name.replaceAll(".", "/")}`;
    // Neovim looks below `lua`, and the others beside their main file. Their own module is no file.
    const file = name === program.name.toLowerCase() ? undefined : files.find(({ path }) => {
      const module = `/${path}`.replace(/(?:\/init)?\.lua$/, "");
      return module.endsWith(module.includes("/lua/") ? `/lua${ending}` : ending);
    });
    return file && load(file);
  }

  function read(file: KeysFile): Found {
    const source = sources.get(file)!;
    const chunk = program.hint.test(source.text) ? chunkOf(file) : undefined;
    if (!chunk || "fault" in chunk) return chunk ?? [];
    const found: Placed[] = [];
    const starts = new Map<Placed, number>();
    const isOff = new Uint8Array(source.text.length);
    const seen = new Set<string>();

    function bind(binding: Binding, site?: Site): void {
      const at = site?.source === source ? site : siteOf(binding.key);
      const placed = at && source.place({ branch: at.branch, ...printable(binding) }, at.range);
      // A function that is called twice binds its keys once.
      const identity = JSON.stringify([at?.range, binding.key, binding.modes, binding.action]);
      if (placed && !seen.has(identity) && found.length < MAX_BINDINGS) {
        found.push(placed);
        starts.set(placed, at.range[0]);
      }
      seen.add(identity);
    }

    /** The call in which the key was written: a helper only passes it on. */
    function siteOf(key: string): Site | undefined {
      const own = folder.calls.filter(({ site }) => site.source === source);
      const letters = (text: string): string =>
        text.toLowerCase().replace(/<(?:local)?leader>|<space>|[\s+]/g, "");
      const hasKey = ({ args }: typeof own[number]): boolean =>
        args.flatMap(stringsOf).some((arg) => letters(arg) && letters(key).includes(letters(arg)));
      const call = own.find(hasKey) ?? own.at(-1);
      // What another file's function binds of its own accord is listed with that file.
      return call?.args.length ? call.site : undefined;
    }

    const reader = readerOf({
      file,
      bind,
      isLater: () => folder.isLater,
      calls: () => folder.calls.map(({ args }) => args),
      enter: (closure) => folder.enter(closure),
      isIn: ({ source, range: [start, end] }) =>
        folder.calls.some(({ site }) =>
          site.source === source && site.range[0] >= start && site.range[0] < end
        ),
      switchOff(site) {
        if (site.source === source) isOff.fill(1, ...site.range);
      },
      giveUp(key) {
        const site = folder.calls.findLast(({ site }) => site.source === source)?.site;
        if (site && !(key instanceof Unknown && key.isParameter)) {
          bind(asWritten(textAt(site))[0], site);
        }
      },
    });
    const folder: ConstantFolder = new ConstantFolder(source, globals, { ...quiet, ...reader });
    const isWhole = guarded(() => {
      folder.top(chunk);
      folder.rest();
      reader.finish?.();
      return true;
    });
    if (!isWhole) return { fault: "it nests too deep" };
    for (const range of found.length ? unusedLocals(chunk) : []) isOff.fill(1, ...range);
    return found.filter((placed) => !isOff[starts.get(placed)!]).sort((a, b) => a.line - b.line);
  }

  for (const file of files) if (SETS_GLOBAL.test(sources.get(file)!.text)) load(file);
  return files.map(read);
}

function printable({ key, action, note, ...rest }: Binding): Binding {
  return {
    ...rest,
    key: visible(key),
    action: action && visible(action),
    note: note && visible(note.replace(/\s+/g, " ")),
  };
}

function guarded<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

function parse({ text, isTooLarge }: Source): Chunk | { fault: string; line?: number } {
  if (isTooLarge) return TOO_LARGE;
  // The library knows none of Lua 5.4's attributes, and each of its dialects lacks something of the other.
  const code = text.replace(
    LOCAL_NAMES,
    (names) => names.replace(/<[^>]*>/g, (attribute) => attribute.replace(/./g, " ")),
  );
  let fault: unknown;
  for (const luaVersion of ["5.3", "LuaJIT"] as const) {
    try {
      return luaparse.parse(code, { luaVersion, ranges: true, comments: false });
    } catch (error) {
      fault ??= error;
    }
  }
  const [, line, cause] = /^\[(\d+):\d+\] (.*?)(?: near .*)?$/s.exec((fault as Error).message) ??
    [];
  return { fault: cause ?? "it nests too deep", line: line ? Number(line) : undefined };
}
