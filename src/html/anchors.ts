/** Lower-case words joined by dashes, for an id or a file name. */
export function slug(text: string): string {
  // Unicode classes are slow to compile, and most headings have no need of them.
  const separators = /^[ -~]*$/.test(text) ? /[^a-z\d]+/g : /[^\p{L}\p{M}\p{N}]+/gu;
  return text.slice(0, 100).toLowerCase().replace(separators, "-").replace(/^-|-$/g, "");
}

/** Returns a function that makes an id from a name, and numbers the repeats. */
export function idMaker(prefix: string): (name: string) => string {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return (name) => {
    let id = name || "section";
    while (taken.has(id)) {
      repeats.set(name, (repeats.get(name) ?? 1) + 1);
      id = `${name || "section"}-${repeats.get(name)}`;
    }
    taken.add(id);
    return prefix + id;
  };
}
