import { byStatement } from "../notations/statements.ts";
import { oneLine } from "../notations/words.ts";
import { asWritten, type Binding, chordOf, included, type Program } from "../program.ts";

const SKHD_BINDING =
  /^(?:([\w, ]+?)\s*<\s*)?(?:([\w+ ]+?)\s*-\s*)?([^\s:;[|]+?)\s*(?:->\s*)?(?::\s*(.*)|;\s*(\w+).*|(\[.*)|\|\s*([^#]*[^#\s]).*)$/;

export const SKHD: Program = byStatement({
  name: "skhd",
  needsMore: (statement) =>
    /^[^:\n]*\[[ \t]*(?:\n|$)/.test(statement) && !/\n\s*\]/.test(statement),
  reader: () => (written) => {
    const statement = oneLine(written);
    if (statement.startsWith(".load")) return included(statement.slice(".load".length));
    if (/^(?:::|\.)/.test(statement)) return [];
    const [, modes = "default", modifiers = "", key, command, mode, byProgram, sent] =
      SKHD_BINDING.exec(statement.slice(0, 2000).replace(/\s+/g, " ")) ?? [];
    if (!key) return asWritten(statement);
    const action = command ?? byProgram ?? (sent ? `send ${sent}` : `mode ${mode}`);
    return [{
      key: chordOf([...modifiers.split("+"), key]),
      modes: modes.split(/\s*,\s*/),
      action,
    }];
  },
});

const MAX_CHOICES = 200;

export const SXHKD: Program = byStatement({
  name: "sxhkd",
  needsMore: (statement, next) => !/\n[ \t]/.test(statement) && /^(?:[ \t]|#|$)/.test(next),
  reader: () => (statement): Binding[] => {
    const [keys, command] = statement.replace(/\\\n\s*/g, "").split(/\n(.*)/s);
    if (!command) return asWritten(statement);
    const actions = choicesOf(oneLine(command).replace(/^;\s*/, ""));
    return choicesOf(keys).map((choice, at, all) => ({
      key: choice.split(/\s*[;:]\s*/).map((chord) => chordOf(chord.split("+"))).join(" "),
      modes: ["default"],
      action: actions.length === all.length ? actions[at] : oneLine(command),
    }));
  },
});

/** Each text that `{a,b}` and `{1-9}` stand for. `_` is nothing. */
function choicesOf(text: string): string[] {
  return text.split(/(?<!\\)\{([^{}]*)\}/).reduce((all, piece, at) => {
    const choices = at % 2
      ? piece.split(/(?<!\\),/).flatMap(rangeOf)
      : [piece.replace(/\\([{}])/g, "$1")];
    return all.flatMap((start) => choices.slice(0, MAX_CHOICES).map((choice) => start + choice))
      .slice(0, MAX_CHOICES);
  }, [""]);
}

function rangeOf(choice: string): string[] {
  if (!/^[a-z\d]-[a-z\d]$/i.test(choice)) return [choice.trim() === "_" ? "" : choice];
  const [from, to] = [choice.charCodeAt(0), choice.charCodeAt(2)];
  return Array.from({ length: to - from + 1 }, (_, at) => String.fromCharCode(from + at));
}
