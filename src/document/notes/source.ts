// The file as a whole, and its author's habits, which say more about a comment than any rule for all
// files does. Each is worked out when a rule first asks for it.
import { countWhile } from "../../collections.ts";
import { MAX_STYLED_LINE } from "../../limits.ts";
import type { NameFinder } from "../../names/name_link.ts";
import { once } from "../../once.ts";
import type { Line } from "../../statements/line.ts";
import type { Statement, Statements } from "../../statements/statements.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import { isWrittenInMarkup } from "./markup.ts";
import { type Comment, isDisabled } from "./note.ts";
import { hasSentenceWord, leadsOn, skeletonOf, withoutQuotes } from "./wording.ts";

export interface NoteOptions {
  path?: string;
  /** Follow the markup alone, and make no guesses. */
  strict?: boolean;
  /** The caller has a title, so only a line that states one is taken out of the file. */
  hasTitle?: boolean;
  /** Make all indented comments prose, or with `false`, none. By default, those that explain settings. */
  indentedComments?: boolean;
  /** Finds the settings that the file's program really has. */
  findSettings?: NameFinder;
  /** The lines that their owner has marked, by number. */
  shownAs?: ReadonlyMap<number, "code" | "prose">;
}

/** Habits show early, and a huge file need not be read twice for them. */
const LINES_FOR_HABITS = 2000;
/** So many lines of directives and drawings may stand above a title. */
const LINES_FOR_TITLE = 100;
/** Wrapped lines end raggedly, and a few run over. This share of them is within the width. */
const WITHIN_WIDTH = 0.75;
/** The words that mark a sentence are English. In other scripts, any comment must do. */
const NOT_ENGLISH = /[\u00c0-\u1fff\u3040-\ud7ff]/;
/** A file with so many disabled settings is a template, and how it writes them is a habit. */
const MANY_DISABLED = 20;
const NEARLY_ALL = 0.9;
/** A block wraps a file if it has this share of its lines. */
const WRAPPING_SHARE = 0.7;
/** A block with fewer lines is short, even if it is all of its file. */
const SHORT_BLOCK = 15;
/** Half that share will do for a block this long, with so many remarks in it. */
const LONG_BLOCK = 60;
const MANY_REMARKS = 6;
/** In characters. */
const DEEP = 18;
const BRANCH = /^\s*(?:else|(?:if .*)?then)$/;
/** An opening line that names nothing, and so is not missed above its body. */
const BARE = /^\s*(?:.*: )?(?:\{|let|in)$/;
/** `if status is-interactive`, `return function()`: no function that is called by a name. */
const NAMELESS = /^\s*(?:if\b|do\b|\{|\(\)|return\b|.{0,200}\bfunction\s*\()/;
const BETWEEN_WORDS = /[\s=]+/;
const END_OF_WORD = /[\s=]|$/;

export class Source {
  /** By the index of its line. */
  readonly commentAt: readonly (Comment | undefined)[];
  /** The comments that stand so early that one could be the title. */
  readonly head: readonly Comment[];

  constructor(
    readonly lines: readonly Line[],
    readonly comments: readonly Comment[],
    readonly statements: Statements,
    readonly syntax: Syntax,
    readonly options: NoteOptions,
  ) {
    const commentAt = this.commentAt = new Array<Comment | undefined>(lines.length).fill(undefined);
    this.head = comments.slice(0, LINES_FOR_TITLE).filter(({ index }) => index < this.firstCode);
    for (const comment of comments) commentAt[comment.index] = comment;
  }

  /** The first comment that `mayPrecede` does not pass. */
  opening(mayPrecede: (comment: Comment) => boolean): Comment | undefined {
    return this.head.find((comment) => !mayPrecede(comment));
  }

  get title(): string | undefined {
    const note = this.head.find(({ note }) => note?.role === "title")?.note;
    return note?.role === "title" ? note.text : undefined;
  }

  /** The index of the first line of code. */
  get firstCode(): number {
    return this.statements.all.at(0)?.first ?? Infinity;
  }

  /** Whoever writes our markup knows what a comment becomes, and gets just that. */
  readonly isMarkedUp: () => boolean = once((): boolean =>
    this.options.strict || isWrittenInMarkup(this)
  );

  readonly #sentences = once(() =>
    this.comments.slice(0, LINES_FOR_HABITS).filter(({ hasShape, bare }) =>
      !hasShape &&
      (hasSentenceWord(bare) || NOT_ENGLISH.test(bare))
    )
  );

  #mostly(test: (comment: Comment) => boolean): boolean {
    return this.#sentences().filter(test).length > this.#sentences().length / 2;
  }

  /** Words follow the marker without a space, so that says nothing of a line being switched off. */
  readonly writesTight: () => boolean = once(() => this.#mostly(({ isTight }) => isTight));

  /** Ordinary comments double the marker, so that `## Text` is no heading. */
  readonly doublesMarker: () => boolean = once(() => this.#mostly(hasDoubledMarker));

  /** The column at which paragraphs are wrapped, if any is. */
  readonly wrapWidth: () => number | undefined = once(() => {
    const wrapped = this.#sentences().filter(({ text, below }) => leadsOn(text, below?.text ?? ""));
    const widths = wrapped.map(widthOf).sort((a, b) => a - b);
    return widths.at(widths.length * WITHIN_WIDTH);
  });

  /** Whether many settings have been found to be switched off, when it is first asked. */
  readonly isTemplate: () => boolean = once(() =>
    this.comments.filter(isDisabled).length >= MANY_DISABLED
  );

  /** Whether those have no space after the marker, so that a line with one means something else. */
  readonly disablesTight: () => boolean = once(() => {
    const all = this.comments.filter(isDisabled);
    return all.length >= MANY_DISABLED &&
      all.filter(({ isTight }) => isTight).length > all.length * NEARLY_ALL;
  });

  /** What `pick` takes from each of the file's live lines. */
  #ofLiveLines(pick: (text: string) => string): Set<string> {
    return new Set(
      this.statements.all.slice(0, LINES_FOR_HABITS)
        .map(({ first }) => pick(this.lines[first].text.slice(0, MAX_STYLED_LINE).trim())),
    );
  }

  /** The first word of each live line. */
  readonly liveCommands: () => Set<string> = once(() =>
    this.#ofLiveLines((text) => text.slice(0, text.search(END_OF_WORD)))
  );

  /** The first two, with a space between them. */
  readonly liveOpenings: () => Set<string> = once(() =>
    this.#ofLiveLines((text) => text.split(BETWEEN_WORDS, 2).join(" "))
  );

  /** The punctuation of each. */
  readonly liveSkeletons: () => Set<string> = once(() =>
    this.#ofLiveLines((text) => skeletonOf(withoutQuotes(text)))
  );

  /** Whether an indented comment is only a passing remark, and not the file's explanation. */
  staysInCode({ line, index, run: { above, below } }: Comment): boolean {
    if (this.options.indentedComments) return false;
    // A remark on a branch must not cut its `if` in two.
    if (!line.indent) return /^(?:else|elif)\b/.test(below?.text ?? "") && !this.isMarkedUp();
    if (this.options.indentedComments === false || this.isMarkedUp()) return true;
    // Nor must it cut an expression, or leave a scrap of code far to the right.
    if (line.start > DEEP || (!this.syntax.steps && BRANCH.test(above?.text ?? ""))) return true;
    let around = this.statements.at[index];
    while (around && this.lines[around.first].indent >= line.indent) around = around.parent;
    if (!around) return false;
    const isAtTop = above === this.lines[around.first];
    // The only remark in a block, under two opening lines, would cut both from their body.
    if (isAtTop && this.isSecondOpener(around) && this.#remarksIn(around) === 1) return true;
    const body = this.#stepsAround(around);
    // Lifted from the very top of a function, it would cut the function's name from its steps.
    const cutsName = isAtTop && body === around && body.first > this.firstCode &&
      above.text !== "do";
    return body !== undefined && (cutsName || !this.#wrapsFile(body));
  }

  /** Whether a statement opens directly below the line that opens its parent, and that has a name. */
  isSecondOpener({ first, parent }: Statement): boolean {
    return parent?.first === first - 1 && !BARE.test(this.lines[first - 1].text);
  }

  readonly #steps = new Map<Statement, Statement | undefined>();

  /** The innermost function, loop or branch that a statement is, or stands in. */
  #stepsAround(around?: Statement): Statement | undefined {
    if (!around || !this.syntax.steps) return undefined;
    if (!this.#steps.has(around)) {
      const opens = this.syntax.steps.test(this.lines[around.first].text.slice(0, MAX_STYLED_LINE));
      this.#steps.set(around, opens ? around : this.#stepsAround(around.parent));
    }
    return this.#steps.get(around);
  }

  readonly #runs = once(() => this.comments.filter(({ above }) => !above));

  #remarksIn({ first, last }: Statement): number {
    const before = (end: number): number => countWhile(this.#runs(), ({ index }) => index < end);
    return before(last) - before(first);
  }

  #wrapsFile(body: Statement): boolean {
    const { text } = this.lines[body.first];
    const length = body.last + 1 - body.first;
    const share = length / (this.lines.length - this.firstCode);
    const isChapter = length >= LONG_BLOCK && share >= WRAPPING_SHARE / 2 &&
      !this.#stepsAround(body.parent) && this.#remarksIn(body) >= MANY_REMARKS;
    const isLarge = share >= WRAPPING_SHARE && (length >= SHORT_BLOCK || NAMELESS.test(text));
    // At the top, `do … end` only keeps its names to itself.
    return text === "do" || (body.closers <= 1 && (isChapter || isLarge));
  }
}

/** The column at which a comment's line ends. */
export function widthOf({ line: { text, start, indent } }: Comment): number {
  return indent + text.length - start;
}

export function hasDoubledMarker({ line: { marker, body } }: Comment): boolean {
  return marker !== "" && body[0] === marker.at(-1);
}
