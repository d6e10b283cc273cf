/** `#1e1e2e` or `rgb(…)` in a line's HTML, where tags may stand between its parts. `&#123;` is an entity. */
const COLOUR =
  /(?<![&\w#/])#(?:[\da-f]{8}|[\da-f]{6}|(?<=[=:"'(,>] ?#)[\da-f]{3})(?![\w-])|\b(?:rgb|hsl)a?(?:<[^<>]*>)*\((?:[\w%.,/ ]|<[^<>]*>){5,400}\)/gi;
const MAY_HAVE_COLOUR = /#[\da-fA-F]{3}|rgb|hsl/;
const FUNCTIONAL = /^[a-z]+\(\s*[\d.]+(?:%|deg)?(?:[\s,/]+[\d.]+%?){2,3}\s*\)$/i;
/** Hyprland writes `rgba(33ccffee)`. */
const HEX_IN_BRACKETS = /^rgba?\(([\da-f]{6}(?:[\da-f]{2})?)\)$/i;

/** The `html` of a line of `text`, with a swatch before each colour. It is empty, so is never copied. */
export function withSwatches(html: string, text: string, prefix: string): string {
  if (!MAY_HAVE_COLOUR.test(text)) return html;
  return html.replace(COLOUR, (found) => {
    const written = found.replace(/<[^<>]*>/g, "");
    const colour = written.replace(HEX_IN_BRACKETS, "#$1");
    // `#add` at the start of a line is a selector, or a marker and a word.
    const isWord = colour.length === 4 && text.trimStart().startsWith(colour);
    const isColour = colour[0] === "#" ? !isWord : FUNCTIONAL.test(colour);
    return isColour
      ? `<span class="${prefix}-swatch" style="--colour:${colour}"></span>${found}`
      : found;
  });
}
