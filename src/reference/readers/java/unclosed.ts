const OPENER = /\/[/*]|"""|["']/g;
const CLOSERS: Record<string, RegExp> = {
  "//": /\n|$/g,
  "/*": /\*\//g,
  '"""': /\\[^]|"""/g,
  '"': /\\.|["\n]/g,
  "'": /\\.|['\n]/g,
};

/** A stray quote on a shorter line is left to the parser, which lets it be inside a method. */
const MAX_STRAY_LENGTH = 1000;

/** Where a comment or string opens that never closes. The parser would search again from each such place. */
export function firstUnclosed(text: string): number | undefined {
  OPENER.lastIndex = 0;
  for (let opener; (opener = OPENER.exec(text));) {
    const pattern = CLOSERS[opener[0]];
    pattern.lastIndex = OPENER.lastIndex;
    let closer;
    do closer = pattern.exec(text); while (closer?.[0].startsWith("\\"));
    if (!closer) return opener.index;
    const isStray = closer[0] === "\n" && opener[0] !== "//";
    if (isStray && closer.index - opener.index > MAX_STRAY_LENGTH) return opener.index;
    OPENER.lastIndex = pattern.lastIndex;
  }
}
