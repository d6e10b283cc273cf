import { symbolFor } from "../../text/controls.ts";

/** All of them but the tab and line ends. */
const CONTROL = /[^\P{Cc}\t\n\r]/gu;

/** A terminal would act on a control character, so it is shown as its picture, such as ␛. */
export function withVisibleControls(text: string): string {
  return text.search(CONTROL) < 0 ? text : text.replace(CONTROL, symbolFor);
}
