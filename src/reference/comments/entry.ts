import type { Draft } from "../reader.ts";
import type { Remarks } from "./describe.ts";

/** A key and its value, as a parser finds them. */
export interface Entry extends Partial<Draft> {
  key: string;
  line: number;
  /** The comment after it on its line. */
  trailing?: string;
  /** What a notation such as helm-docs' says of it. The comments around it are then only details. */
  remarks?: Remarks;
  /** The line whose comments are its own, if that is not `line`. None, for the second key on a line. */
  describedAt?: number | "none";
  /** An object, table or section, which has a row only if it is described. */
  isParent?: boolean;
  /** A parent that holds what follows it, however that is indented. */
  isSection?: boolean;
  /** Standing again, it adds to its value, or else it is ignored, in place of replacing it. */
  whenRepeated?: "adds" | "is ignored";
}
