/** A text file to publish. */
export interface Source {
  /** From the repository's root, with forward slashes. */
  path: string;
  /** What messages call it. */
  file: string;
  text: string;
}
