import { groupBy } from "../../../collections.ts";
import type { JavaField, JavaSource } from "./find_fields.ts";

const SUPERTYPES = /\b(?:extends|implements)\b[^{]*/g;

/** What a file can name without its class. */
interface Reach {
  /** `Keys.PREFIX` or `Keys.*` */
  imports: Set<string>;
  supertypes: Set<string>;
  found: Map<string, JavaField | undefined>;
}

/** Finds the field that a name means, across all the files given. */
export class FieldIndex {
  readonly #byName: Map<string, JavaField[]>;
  readonly #byOwner: Map<string, JavaField[]>;
  readonly #byOwnerInFile: Map<string, JavaField[]>;
  readonly #byPath: Map<string, JavaField[]>;
  readonly #reaches = new Map<JavaSource, Reach>();

  constructor(fields: readonly JavaField[]) {
    this.#byName = groupBy(fields, ({ name }) => name);
    this.#byOwner = groupBy(fields, (field) => `${ownerOf(field)}.${field.name}`);
    this.#byOwnerInFile = groupBy(fields, (field) => pathOf(field, [ownerOf(field)], field.name));
    this.#byPath = groupBy(fields, (field) => pathOf(field, field.classes, field.name));
  }

  /** The field that `reference` (`NAME`, `Keys.NAME` or `Keys#NAME`) means where `from` stands. */
  find(reference: string, from: JavaField): JavaField | undefined {
    const [name, owner] = reference.split(/[.#]/).reverse();
    if (!owner) return this.around(name, from) ?? this.#fromElsewhere(name, from.source);
    return (this.#byOwnerInFile.get(pathOf(from, [owner], name)) ??
      this.#byOwner.get(`${owner}.${name}`))?.[0];
  }

  /** The field of this name in the class of `from`, or else the nearest class around it. */
  around(name: string, from: JavaField): JavaField | undefined {
    if (!this.#byName.has(name)) return undefined;
    for (let depth = from.classes.length; depth >= 0; depth--) {
      const found = this.#byPath.get(pathOf(from, from.classes.slice(0, depth), name));
      if (found) return found[0];
    }
  }

  #fromElsewhere(name: string, source: JavaSource): JavaField | undefined {
    if (!this.#reaches.has(source)) this.#reaches.set(source, reachOf(source));
    const { imports, supertypes, found } = this.#reaches.get(source)!;
    if (!found.has(name)) {
      const all = this.#byName.get(name) ?? [];
      const isImported = (field: JavaField): boolean =>
        [name, "*"].some((end) => imports.has(`${ownerOf(field)}.${end}`));
      found.set(name, all.find(isImported) ?? all.find((field) => supertypes.has(ownerOf(field))));
    }
    return found.get(name);
  }
}

function ownerOf({ classes }: JavaField): string {
  return classes[classes.length - 1];
}

function pathOf({ source }: JavaField, classes: readonly string[], name: string): string {
  return `${source.name} ${classes.join(".")} ${name}`;
}

function reachOf({ text, staticImports }: JavaSource): Reach {
  return {
    imports: new Set(staticImports.map((path) => path.split(".").slice(-2).join("."))),
    supertypes: new Set(text.match(SUPERTYPES)?.flatMap((clause) => clause.split(/[^\p{L}\w$]+/u))),
    found: new Map(),
  };
}
