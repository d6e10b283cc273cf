// TOML, JSON and KDL as one kind of tree.

export interface Node {
  /** Its key or name. An item of a list has none. */
  name: string;
  /** A scalar's one value, or a KDL node's arguments. */
  values: string[];
  children: Node[];
  range: [start: number, end: number];
}

/** What stands below each of `nodes` that is reached by `path`. */
export function below(nodes: readonly Node[], ...path: string[]): Node[] {
  return path.reduce(
    (found, name) => found.filter((node) => node.name === name).flatMap(({ children }) => children),
    [...nodes],
  );
}

/** The value of a node's property, or its values if it is a list. */
export function valuesAt({ children }: Node, name: string): string[] {
  const found = children.find((child) => child.name === name);
  return found ? leavesOf(found) : [];
}

export function leavesOf({ values, children }: Node): string[] {
  return [...values, ...children.flatMap(leavesOf)];
}

/** A node with all that is in it, as a command: `Resize Increase Left`. */
export function spelled({ name, values, children }: Node): string {
  return [name, ...values, ...children.map(spelled)].filter(Boolean).join(" ");
}
