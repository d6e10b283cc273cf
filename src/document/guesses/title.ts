import { type Line, textOf } from "../line.ts";
import { isDrawing } from "./shapes.ts";
import { isLicence, runsOn } from "./wording.ts";

const NOT_A_NAME =
  /^(?:(?:Author|Maintainer|Date|Created|Version|Last \w+|Commentary|Code):|https?:\/\/\S+$)/i;

/** Whether a file's first comment names the file, rather than beginning something longer. */
export function readsAsTitle(line: Line, next?: Line): boolean {
  const text = textOf(line).trim();
  if (isLicence(text) || isDrawing(text) || NOT_A_NAME.test(text)) return false;
  return next?.kind !== "comment" || !runsOn(text, textOf(next).trim());
}
