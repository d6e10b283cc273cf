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
  const script = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const isCalled = (node: ts.Node): boolean => called.has(node.end);

  /** A declaration cannot stand in parentheses, so it becomes a variable at the top of its function. */
  const isHoisted = (node: ts.Node): node is ts.FunctionDeclaration =>
    ts.isFunctionDeclaration(node) && isCalled(node) && ts.isFunctionLike(node.parent.parent);

  /** The text of `node`, with all that it holds rewritten. */
  function inside(node: ts.Node): string {
    let result = "";
    let done = node.getStart();
    node.forEachChild((child) => {
      result += text.slice(done, child.getStart()) + rewritten(child);
      done = child.end;
    });
    return result + text.slice(done, node.end);
  }

  function rewritten(node: ts.Node): string {
    if (isHoisted(node)) return ";";
    if (ts.isBlock(node)) {
      const variables = node.statements.filter(isHoisted).map((declaration) =>
        `var ${declaration.name!.text}=(${inside(declaration)});`
      );
      return `{${variables.join("")}${inside(node).slice("{".length)}`;
    }
    const isExpression = ts.isArrowFunction(node) || ts.isFunctionExpression(node);
    return isExpression && isCalled(node) ? `(${inside(node)})` : inside(node);
  }

  return inside(script);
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
