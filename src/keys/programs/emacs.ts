import { Branches } from "../notations/branches.ts";
import { type Form, parseLisp } from "../notations/lisp.ts";
import { Source } from "../notations/source.ts";
import type { Binding, KeysFile, Placed, Program } from "../program.ts";

/** The functions that bind a key, or with "-" unbind one, and what their arguments are. */
const FUNCTIONS = new Map(Object.entries({
  "keymap-set": "map key",
  "define-key": "map key",
  "define-key!": "map keys",
  "keymap-global-set": "key",
  "global-set-key": "key",
  "keymap-local-set": "key",
  "local-set-key": "key",
  "bind-key": "key",
  "bind-key*": "key",
  "evil-define-key": "state map keys",
  "evil-global-set-key": "state key",
  "keymap-unset": "map key -",
  "keymap-global-unset": "key -",
  "global-unset-key": "key -",
  "unbind-key": "key -",
}));
const CONDITION = /^(?:if|cond|pcase|when|unless|defun|lambda|and|or)/;
const STATES: Record<string, string> = {
  n: "normal",
  v: "visual",
  i: "insert",
  e: "emacs",
  o: "operator",
  m: "motion",
  r: "replace",
  g: "global",
};
/** The keywords of Doom's `map!` that take an argument which says nothing of the keys. */
const WITH_ARGUMENT = /^:(?:after|when|unless|textobj)$/;

export const EMACS: Program = {
  name: "Emacs",
  preamble: /^\s*\((?:with-eval-after-load|after!|when|map!|use-package)/,
  read: (files, memo) =>
    files.map((file) => memo.get(`keys ${file.name}`, [file.lines], () => read(file))),
};

interface Context {
  map: string;
  prefix: string;
  section?: string;
}

function read(file: KeysFile): Placed[] {
  const source = new Source(file);
  const branches = new Branches();
  const found: Placed[] = [];
  const textOf = (form?: Form): string =>
    form ? source.text.slice(...form.range).slice(0, 2000).replace(/\s*\n\s*/g, " ") : "";
  const mapOf = (form?: Form): string =>
    textOf(form).replace(/^global-map$|^\(current-global-map\)$|^$/, "global").replace(
      /-map\b/g,
      "",
    );

  function keyOf(form?: Form): string | undefined {
    if (form?.kind === "vector") {
      return form.items[0]?.text === "remap" ? `<remap> <${form.items[1]?.text}>` : textOf(form);
    }
    if (form?.kind === "string") return form.text.replace(/\\([CM]-)/g, " $1").trim();
    return form?.items[0]?.text === "kbd" ? keyOf(form.items[1]) : undefined;
  }

  function bind(
    keyForm: Form,
    command: Form | undefined,
    modes: string[],
    more: Partial<Binding & Context> = {},
  ): void {
    const key = keyOf(keyForm);
    const { prefix = "", note, section } = more;
    const effect = !command || command.text === "nil"
      ? { does: "remove" as const }
      : { action: textOf(command) };
    const range = [keyForm.range[0], (command ?? keyForm).range[1]] as const;
    if (key) {
      found.push(
        source.place(
          { key: prefix + key, modes, branch: branches.path, note, section, ...effect },
          range,
        ),
      );
    }
  }

  function call(name: string, signature: string, args: Form[]): void {
    const state = signature.includes("state")
      ? textOf(args.shift()).replace(/[()]/g, "").split(" ")
      : undefined;
    const own = signature.includes("map")
      ? args.shift()
      : name.includes("bind-key")
      ? args[signature.endsWith("-") ? 1 : 2]
      : undefined;
    const map = name.includes("local") ? "local" : mapOf(own);
    const modes = state?.map((name) => map === "global" ? name : `${name} (${map})`) ?? [map];
    if (signature.endsWith("-")) return args[0] && bind(args[0], undefined, modes);
    const last = signature.endsWith("keys") ? args.length : 2;
    for (let at = 0; at + 1 < Math.min(last, args.length); at += 2) {
      bind(args[at], args[at + 1], modes);
    }
  }

  /** use-package's `:bind`, and `bind-keys`: pairs, with `:map` and `:prefix` for those after them. */
  function pairs(items: readonly Form[], context: Context): void {
    for (const [at, item] of items.entries()) {
      const keyword = items[at - 1]?.text;
      if (keyword === ":map") context = { map: mapOf(item), prefix: "" };
      else if (keyword === ":prefix") context = { ...context, prefix: `${item.text} ` };
      else if (item.items[1]?.text === ".") {
        bind(item.items[0], item.items[2], [context.map], context);
      } else pairs(item.items, context);
    }
  }

  function doom(items: readonly Form[], context: Context): void {
    let [states, note]: [string[], string | undefined] = [[], undefined];
    for (let at = 0; at < items.length; at++) {
      const { text, kind, items: inner } = items[at];
      if (kind === "list" && inner[0]?.text.startsWith(":")) doom(inner, context);
      else if (kind !== "symbol" || !text.startsWith(":")) {
        const modes = states.map((state) =>
          context.map === "global" ? state : `${state} (${context.map})`
        );
        if (items[at + 1]) {
          bind(items[at], items[++at], modes.length ? modes : [context.map], { ...context, note });
        }
        [states, note] = [[], undefined];
      } else if (text.endsWith("leader")) {
        context = { ...context, prefix: text === ":leader" ? "SPC " : "SPC m " };
      } else if (text === ":desc") note = items[++at]?.text;
      else if (/^:(?:map|mode|keymap)$/.test(text)) {
        context = { ...context, map: mapOf(items[++at]) };
      } else if (text.startsWith(":prefix")) {
        const [keys, , section] = items[++at]?.items.length ? items[at].items : [items[at]];
        context = { ...context, prefix: `${context.prefix}${keys?.text} `, section: section?.text };
      } else if (WITH_ARGUMENT.test(text)) at++;
      else states = [...text.slice(1)].flatMap((letter) => STATES[letter] ?? []);
    }
  }

  function visit({ items }: Form): void {
    const [{ text: name = "" } = {}, ...args] = items;
    const top = { map: "global", prefix: "" };
    if (FUNCTIONS.has(name)) return call(name, FUNCTIONS.get(name)!, args);
    if (name === "map!") return doom(args, top);
    if (name.startsWith("bind-keys")) return pairs(args, top);
    let keyword = "";
    for (const item of items) {
      if (item.kind === "symbol" && item.text.startsWith(":")) keyword = item.text;
      if (name.startsWith("use-package") && keyword.startsWith(":bind")) pairs([item], top);
      else if (CONDITION.test(name)) branches.within(() => visit(item));
      else visit(item);
    }
  }

  parseLisp(source.text).forEach(visit);
  return found;
}
