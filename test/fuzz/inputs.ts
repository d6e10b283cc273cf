import { PIECES } from "./pieces.ts";
import { Random } from "./random.ts";
import { SAMPLES } from "./samples.ts";

/** A repeat takes as long as a few dozen mutations. */
const INPUTS_PER_REPEAT = 25;
const EXCERPT_LINES = 14;
const MAX_MUTATIONS = 5;
const MAX_SPAN = 24;

/** Input number `index` of a seed: a target, and either a `text` or a `repeat`. */
export function inputAt(seed: number, index: number, targets) {
  const random = new Random(seed, index);
  const target = pickByShare(random, targets);
  const samples = target.samples.length && !random.oneIn(5) ? target.samples : SAMPLES;
  return index % INPUTS_PER_REPEAT === 0
    ? { target, repeat: repeatOf(random, samples) }
    : { target, text: mutationOf(random, samples) };
}

/** The text of a repeat, about `size` characters long. `§` in a piece stands for its number. */
export function expand({ prefix, piece, closer, suffix }, size: number) {
  const count = Math.ceil(size / (piece.length + closer.length));
  // Numbers of one width keep the size in step with the count.
  const body = piece.includes("§")
    ? Array.from({ length: count }, (_, n) => piece.replaceAll("§", `${1e6 + n}`.slice(1))).join("")
    : piece.repeat(count);
  return prefix + body + closer.repeat(count) + suffix;
}

function pickByShare(random: Random, targets) {
  const STEPS = 2 ** 30;
  let left = targets.reduce((sum, { share }) => sum + share, 0) * random.below(STEPS) / STEPS;
  return targets.find(({ share }) => (left -= share) < 0) ?? targets[0];
}

function mutationOf(random: Random, samples) {
  let text = excerptOf(random, samples);
  for (let left = 1 + random.below(MAX_MUTATIONS); left > 0; left--) {
    const start = placeIn(random, text);
    const end = start + 1 + random.below(MAX_SPAN);
    const [before, span, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
    const middle = random.pick([
      () => "",
      () => span.slice(1),
      () => span + span,
      () => spanOf(random, samples),
      () => pieceOf(random) + span,
      () => pieceOf(random) + pieceOf(random) + span,
      () => pieceOf(random) + span.slice(1),
    ])();
    text = before + middle + after;
  }
  return text;
}

function repeatOf(random: Random, samples) {
  const fragment = () => random.oneIn(4) ? spanOf(random, samples) : pieceOf(random);
  const around = excerptOf(random, samples);
  const cut = random.oneIn(2) ? placeIn(random, around) : wordEdgeIn(random, around);
  const [prefix, suffix] = random.oneIn(3)
    ? [
      random.pick(["", "", "# ", "a = "]) + fragment(),
      fragment() + random.pick(["", "!", "\ra\n\n"]),
    ]
    : [around.slice(0, cut) + (random.oneIn(3) ? fragment() : ""), around.slice(cut)];
  const line = () => `${random.pick(around.split("\n"))}\n`;
  const piece = random.pick([
    fragment,
    fragment,
    // Neighbouring parts of a pattern often both take spaces, or both take what stands there.
    () => " ",
    () => prefix.slice(-1 - random.below(3)),
    () => fragment() + fragment(),
    () => `${fragment()}${fragment()}\n`,
    line,
    () => line().replace(/\w\b/, "$&§"),
    () => (line() + line()).replace(/\w\b/g, "$&§"),
  ])();
  const closer = random.oneIn(4) ? random.pick([fragment, line])() : "";
  return { prefix, piece: piece || " ", closer, suffix };
}

/** Some are whole samples, since an excerpt of XML, JSON or Java is seldom valid. */
function excerptOf(random: Random, samples) {
  const { text } = random.pick(samples);
  if (random.oneIn(/^[<{]|\bclass /.test(text) ? 2 : 20)) return text;
  const lines = text.split(/(?<=\n)/);
  const first = random.below(Math.max(1, lines.length - 2));
  return lines.slice(first, first + 1 + random.below(EXCERPT_LINES)).join("");
}

/** Parsers decide most at the start of a line, so those places are favoured. */
function placeIn(random: Random, text: string) {
  const place = random.below(text.length + 1);
  return random.oneIn(3) ? text.lastIndexOf("\n", place) + 1 : place;
}

function wordEdgeIn(random: Random, text: string) {
  return random.pick([0, ...[...text.matchAll(/\b|(?= )/g)].map(({ index }) => index)]);
}

function spanOf(random: Random, samples) {
  const { text } = random.pick(samples);
  const start = placeIn(random, text);
  return text.slice(start, start + 1 + random.below(MAX_SPAN));
}

function pieceOf(random: Random) {
  return random.pick(random.pick(PIECES));
}
