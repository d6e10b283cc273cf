// The patterns of `.gitignore` and `.gitattributes`. Git's answer is needed for one path at a time,
// whatever it says of the folders above, and in a time that no pattern can blow up.
import { latin1 } from "../text/decode.ts";
import { encode } from "../text/encode.ts";

/** Whether a path matches. It counts from the pattern's own folder, and a folder's ends with `/`. */
export type PathTest = (path: string) => boolean;

/** Stands for any number of items: characters in a name, or names in a path. */
const ANY = Symbol();
type Step<T> = typeof ANY | ((item: T) => boolean);

const MEMBER = String.raw`\[:\w+:\]|\\.`;
const TOKEN = new RegExp(
  String.raw`\[([!^]|(?![!^]))((?:${MEMBER}|[^\\])(?:${MEMBER}|[^\]\\])*)\]|\\.|\*+|.`,
  "gs",
);
const CLASS_OR_RANGE = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gs;
const CLASSES = new Map(Object.entries({
  alnum: /[A-Za-z\d]/,
  alpha: /[A-Za-z]/,
  blank: /[ \t]/,
  cntrl: /[^ -~\x80-\xff]/,
  digit: /\d/,
  graph: /[!-~]/,
  lower: /[a-z]/,
  print: /[ -~]/,
  punct: /[!-/:-@[-`{-~]/,
  space: /[ \t\n\r]/,
  upper: /[A-Z]/,
  xdigit: /[A-Fa-f\d]/,
}));

export function gitPattern(pattern: string, ignoreCase = false): PathTest {
  const onlyFolders = pattern.endsWith("/");
  const body = onlyFolders ? pattern.slice(0, -1) : pattern;
  const anchored = body.includes("/");
  const steps = stepsOf(asBytes(body.replace(/^\//, "")), anchored, ignoreCase);
  return (path) => {
    const isFolder = path.endsWith("/");
    if (!steps || (onlyFolders && !isFolder)) return false;
    const whole = isFolder ? path.slice(0, -1) : path;
    const part = asBytes(anchored ? whole : whole.slice(whole.lastIndexOf("/") + 1));
    return matches(part.split("/"), steps);
  };
}

/** To git, `?` is one byte. */
function asBytes(text: string): string {
  return /^[ -~]*$/.test(text) ? text : latin1(encode(text));
}

/** A step for each name of a path. Nothing, if the pattern is malformed and so matches nothing. */
function stepsOf(glob: string, anchored: boolean, ignoreCase: boolean): Step<string>[] | undefined {
  const names: RegExpExecArray[][] = [[]];
  for (const token of glob.matchAll(TOKEN)) {
    if (token[0] === "[" || token[0] === "\\") return undefined;
    if (token[0] === "/" || token[0] === "\\/") names.push([]);
    else names[names.length - 1].push(token);
  }
  return names.flatMap((tokens, index): Step<string>[] => {
    if (anchored && tokens.length === 1 && tokens[0][0].startsWith("**")) {
      // `a/**` is what is inside `a`, and not `a` itself.
      return index === names.length - 1 ? [() => true, ANY] : [ANY];
    }
    const characters = tokens.map((token) => characterStep(token, ignoreCase));
    return [(name) => matches(name, characters)];
  });
}

function characterStep([token, negated, members]: string[], ignoreCase: boolean): Step<string> {
  if (token[0] === "*") return ANY;
  if (token === "?") return () => true;
  const fits = members ? memberTest(members) : (found: string): boolean => found === token.at(-1);
  const fitsInAnyCase = (found: string): boolean =>
    /[A-Za-z]/.test(found) ? fits(found.toLowerCase()) || fits(found.toUpperCase()) : fits(found);
  const test = ignoreCase ? fitsInAnyCase : fits;
  return negated ? (found) => !test(found) : test;
}

function memberTest(members: string): (character: string) => boolean {
  const parts = [...members.matchAll(CLASS_OR_RANGE)];
  return (found) =>
    parts.some(([, name, first, last = first]) =>
      name ? CLASSES.get(name)?.test(found) : found === first || (first <= found && found <= last)
    );
}

/** On a mismatch, only the latest `ANY` need take one more item. */
function matches<T>(items: ArrayLike<T>, steps: readonly Step<T>[]): boolean {
  let [item, step] = [0, 0];
  let [retryItem, retryStep] = [0, -1];
  while (item < items.length) {
    const next = steps.at(step);
    if (next === ANY) [retryItem, retryStep] = [item, ++step];
    else if (next?.(items[item])) [item, step] = [item + 1, step + 1];
    else if (retryStep < 0) return false;
    else [item, step] = [++retryItem, retryStep];
  }
  while (steps[step] === ANY) step++;
  return step === steps.length;
}
