// HOCON, by Lightbend's HOCON.md.
//
//   root    = "{" fields "}" | fields
//   fields  = (include | path ((":" | "=" | "+=") value | object)) parted by commas or line ends
//   value   = (scalar | substitution | list | object)+ on one line
import { checkDepth } from "../../limits.ts";
import { Scanner } from "./scanner.ts";
import {
  type Expression,
  type Field,
  nested,
  type ObjectLiteral,
  type Scalar,
} from "./syntax_tree.ts";

export interface Include {
  target: string;
  kind: "file" | "url" | "classpath";
  required: boolean;
  /** The object that it stands in. */
  path: readonly string[];
  line: number;
}

/** From `line` on, until the next of these, a field would belong to the object at `path`. */
export interface Scope {
  line: number;
  /** Absent inside a list, whose objects have no path. */
  path?: readonly string[];
}

const MAX_WRITTEN_VALUES = 300_000;

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?=[\s,\]}#"$]|\/\/|$)/y;
const INCLUDE = /include(?=\s+(?:"|(?:required|file|url|classpath)\()|")/y;

export class Parser {
  readonly scopes: Scope[] = [];
  /** Each field that a comment can describe. */
  readonly places: { key: string; line: number }[] = [];
  readonly #scanner: Scanner;
  #lastFieldLine = 0;
  #depth = 0;
  #inLists = 0;
  #values = 0;

  constructor(
    text: string,
    private readonly file: string,
    /** Gives the fields of an included file. */
    private readonly include: (include: Include) => Field[],
    /** Where this file is itself included. */
    private readonly root: readonly string[] = [],
  ) {
    this.#scanner = new Scanner(text, file);
  }

  parse(): ObjectLiteral {
    const scanner = this.#scanner;
    scanner.blank();
    if (scanner.next === "[") scanner.fail("the file must hold an object, not a list");
    const object = this.#object(this.root, scanner.take("{"));
    scanner.blank();
    if (scanner.next !== undefined) {
      scanner.fail(`expected the end of the file, found ${scanner.found}`);
    }
    return object;
  }

  /** Calls `item` for each thing before `closer`, which is nothing for a root without braces. */
  #sequence(closer: string | undefined, item: () => void): void {
    const scanner = this.#scanner;
    const { line } = scanner;
    checkDepth(this.#depth++, { file: this.file, line });
    scanner.blank();
    while (scanner.next !== closer) {
      if (scanner.next === undefined) {
        scanner.fail(`this "${closer === "]" ? "[" : "{"}" is never closed`, line);
      }
      item();
      const parted = scanner.blank();
      if (scanner.take(",")) scanner.blank();
      else if (!parted && scanner.next !== closer && scanner.next !== undefined) {
        const remedy = /[\]}]/.test(scanner.next) ? "" : "; put the value in quotes";
        scanner.fail(`expected a comma or a new line, found ${scanner.found}${remedy}`);
      }
    }
    if (closer) scanner.take(closer);
    this.#depth--;
  }

  #enter(path: readonly string[]): void {
    const scope = { line: this.#scanner.line, path: this.#inLists ? undefined : path };
    if (!this.scopes.length || this.scopes.at(-1)!.path !== scope.path) this.scopes.push(scope);
  }

  #object(path: readonly string[], braced: boolean): ObjectLiteral {
    const fields: Field[] = [];
    this.#enter(path);
    this.#sequence(braced ? "}" : undefined, () => {
      if (!this.#scanner.match(INCLUDE)) fields.push(this.#field(path));
      else for (const field of this.include(this.#include(path))) fields.push(field);
      this.#enter(path);
    });
    return { kind: "object", fields };
  }

  #field(parent: readonly string[]): Field {
    const scanner = this.#scanner;
    const { line, file } = scanner;
    const ownsComment = line !== this.#lastFieldLine;
    this.#lastFieldLine = line;
    const names = this.#path();
    const path = [...parent, ...names];
    checkDepth(path.length, { file, line });

    scanner.blank();
    const appends = scanner.take("+=");
    if (!appends && !scanner.take("=") && !scanner.take(":") && scanner.next !== "{") {
      scanner.fail('expected "=", ":" or "{" after the key', line);
    }
    scanner.blank();
    if (appends && this.#inLists) scanner.fail("+= cannot be used inside a list");
    const opening = scanner.commentAfterBracket();
    if (ownsComment && !this.#inLists) this.places.push({ key: names[names.length - 1], line });
    let value = this.#value(path);
    if (appends) {
      const itself = { kind: "substitution", path, optional: true, scope: [], file, line } as const;
      value = { kind: "concatenation", parts: [itself, { kind: "list", items: [value] }] };
    }

    const trailing = opening ?? scanner.trailingComment();
    const lastLine = scanner.line;
    const leaf: Field = { name: names.pop()!, value, file, line, lastLine, ownsComment, trailing };
    return nested(names, leaf);
  }

  #path(): string[] {
    const scanner = this.#scanner;
    // A name is undefined until something has been written for it; `""` is a name.
    const names: (string | undefined)[] = [undefined];
    const append = (text: string): void =>
      void (names[names.length - 1] = (names[names.length - 1] ?? "") + text);
    for (let space = "";; space = scanner.space()) {
      const quoted = scanner.quoted();
      const unquoted = quoted === undefined ? scanner.unquoted() : "";
      if (quoted === undefined && !unquoted) break;
      if (space) append(space);
      if (quoted !== undefined) append(quoted);
      unquoted.split(".").forEach((piece, index) => {
        if (index) names.push(undefined);
        if (piece) append(piece);
      });
    }
    if (names.length === 1 && names[0] === undefined) {
      scanner.fail(`expected a key, found ${scanner.found}`);
    }
    if (names.includes(undefined)) {
      scanner.fail("a key cannot begin or end with a dot, or have two in a row");
    }
    return names as string[];
  }

  #value(path: readonly string[]): Expression {
    if (++this.#values > MAX_WRITTEN_VALUES) {
      this.#scanner.fail("has more than 300,000 values, the limit for HOCON");
    }
    const parts: Expression[] = [];
    for (let space = "";; space = this.#scanner.space()) {
      const part = this.#part(path);
      if (!part) break;
      if (space) parts.push({ kind: "space", text: space });
      parts.push(part);
    }
    if (!parts.length) this.#scanner.fail(`expected a value, found ${this.#scanner.found}`);
    return parts.length === 1 ? parts[0] : { kind: "concatenation", parts };
  }

  #part(path: readonly string[]): Expression | undefined {
    const scanner = this.#scanner;
    const { at, line, file } = scanner;
    if (scanner.take("{")) return this.#object(path, true);
    if (scanner.take("[")) {
      const items: Expression[] = [];
      this.#inLists++;
      this.#enter(path);
      this.#sequence("]", () => items.push(this.#value(path)));
      this.#inLists--;
      return { kind: "list", items };
    }
    if (scanner.take("${")) {
      const optional = scanner.take("?");
      scanner.space();
      const target = this.#path();
      if (!scanner.take("}")) scanner.fail('this "${" is never closed');
      const written = scanner.text.slice(at, scanner.at);
      return {
        kind: "substitution",
        path: target,
        optional,
        scope: this.root,
        written,
        file,
        line,
      };
    }
    return this.#scalar();
  }

  #scalar(): Scalar | undefined {
    const quoted = this.#scanner.quoted();
    if (quoted !== undefined) return { kind: "string", text: quoted };
    const number = this.#scanner.match(NUMBER);
    if (number) return { kind: "number", text: number };
    const text = this.#scanner.unquoted();
    if (!text) return undefined;
    return {
      kind: text === "null" ? "null" : text === "true" || text === "false" ? "boolean" : "string",
      text,
    };
  }

  #include(path: readonly string[]): Include {
    const scanner = this.#scanner;
    const { line } = scanner;
    scanner.blank();
    const required = scanner.match(/required\([ \t]*/y) !== "";
    const opening = scanner.match(/(?:file|url|classpath)\([ \t]*/y);
    const kind = opening.split("(")[0] as Include["kind"] | "";
    const target = scanner.quoted() ?? scanner.fail("include needs a name in quotes");
    for (let open = Number(required) + Number(kind !== ""); open > 0; open--) {
      if (!scanner.match(/[ \t]*\)/y)) scanner.fail('this include lacks a ")"');
    }
    return {
      target,
      kind: kind || (/^[a-z]{2,}:\/\//i.test(target) ? "url" : "file"),
      required,
      path,
      line,
    };
  }
}
