// A comment that was left behind by another binding often gives itself away by naming that one's key.
import { anyWord } from "../text/patterns.ts";
import type { Binding } from "./program.ts";
import { strokesOf } from "./sheet/strokes.ts";

const MODIFIER = anyWord("ctrl control alt meta cmd super shift mod");
/** One letter, digit or function key that begins no list or range, as in `Alt+h/j` and `Alt+1-9`. */
const KEY = String.raw`(f\d\d?|[a-z\d])(?![\w/+-]|\.\.|, ?\w\b)`;
/** `Ctrl+x`, `C-x`, `<C-x>` and `<leader>x`. Its group is the `x`. */
const CHORD = new RegExp(
  String.raw`(?:${MODIFIER} ?[+-] ?|(?<![\w-])(?:[cmas]-)+|<leader>)${KEY}`,
  "gi",
);
/** After one of these, a comment names the key that its binding imitates or replaces. */
const COMPARES = new RegExp(
  anyWord("instead like as than default was replaces? unbind free conflicts? not sends?"),
  "i",
);

/** Whether `comment` names keys, and none that one of `bindings` is bound to or sends. */
export function namesOtherKeys(
  comment: string,
  bindings: readonly Binding[],
  program: string,
): boolean {
  if (comment.search(CHORD) < 0 || COMPARES.test(comment)) return false;
  const named = [...comment.matchAll(CHORD)].map(([, key]) => key.toLowerCase());
  const said = new Set([...named, ...wordsOf(comment).filter((word) => word !== "a")]);
  return bindings.every(({ key, type, action }) => {
    if (type || action === undefined) return false;
    const pressed = strokesOf(key, program).at(-1)?.key ?? key;
    const isNamed = [pressed, key, wordsOf(key).at(-1) ?? key].some((own) =>
      said.has(own.toLowerCase())
    );
    return !isNamed && !wordsOf(action).some((word) => named.includes(word));
  });
}

const HELD = new RegExp(String.raw`(${MODIFIER}|\bleader) ?\+`, "gi");

/** How many of `bindings` "Resize with Alt + hjkl" can be about: it ends before a key without Alt. */
export function countWithModifier(comment: string, bindings: readonly Binding[]): number {
  const held = [...comment.matchAll(HELD)].map(([, modifier]) => modifier.toLowerCase());
  const isHeld = ({ key }: Binding): boolean => wordsOf(key).some((word) => held.includes(word));
  if (!isHeld(bindings[0])) return bindings.length;
  const said = wordsOf(comment);
  const other = bindings.findIndex((one) => !isHeld(one) && !said.includes(one.key.toLowerCase()));
  return other < 0 ? bindings.length : other;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\w+|[^\w\s+<>.,-]/g) ?? [];
}
