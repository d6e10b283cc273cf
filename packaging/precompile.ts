// Deno keeps a script's bytecode between runs, but only of the functions that V8 compiles up front,
// which are the ones in parentheses. Each of the others is parsed again in every run that calls it.
import ts from "typescript";

interface Coverage {
  functions: { ranges: { startOffset: number; endOffset: number; count: number }[] }[];
}

/** The script at `path`, with parentheses around each function that one of the `commands` calls. */
export function precompiled(path: string, commands: readonly string[][]): string {
  const called = new Set(commands.flatMap((args) => endsOfCalledFunctions(path, args)));
  const text = Deno.readTextFileSync(path);
  const script = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const isCalled = (node: ts.Node): boolean => called.has(node.end);

  /** The text from `start` to `end`, with each of `nodes` in it rewritten. */
  function rewritten(nodes: readonly ts.Node[], start: number, end: number): string {
    let result = "";
    for (const node of nodes) {
      result += text.slice(start, node.getStart(script)) + rewrite(node);
      start = node.end;
    }
    return result + text.slice(start, end);
  }

  function inside(node: ts.Node): string {
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    return rewritten(children, node.getStart(script), node.end);
  }

  function rewrite(node: ts.Node): string {
    if (hoisted.has(node)) return ";";
    const isExpression = ts.isArrowFunction(node) || ts.isFunctionExpression(node);
    return isExpression && isCalled(node) ? `(${inside(node)})` : inside(node);
  }

  // A declaration cannot stand in parentheses, so it becomes a variable, set above all that may call it.
  const declarations = script.statements.filter(ts.isFunctionDeclaration).filter(isCalled);
  const hoisted = new Set<ts.Node>(declarations);
  return declarations.map((node) => `var ${node.name!.text}=(${inside(node)});`).join("") +
    rewritten(script.statements, 0, text.length);
}

function endsOfCalledFunctions(path: string, args: readonly string[]): number[] {
  const folder = Deno.makeTempDirSync();
  try {
    const { success, stderr } = new Deno.Command(Deno.execPath(), {
      args: ["run", "--no-config", "--allow-read", `--coverage=${folder}`, path, ...args],
    }).outputSync();
    if (!success) throw new Error(`${path} failed: ${new TextDecoder().decode(stderr)}`);
    const { name } = [...Deno.readDirSync(folder)].find(({ name }) => name.endsWith(".json"))!;
    const { functions } = JSON.parse(Deno.readTextFileSync(`${folder}/${name}`)) as Coverage;
    // The first is the script itself.
    return functions.slice(1).flatMap(({ ranges: [whole] }) => whole.count ? whole.endOffset : []);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
