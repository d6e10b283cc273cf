// Joins the chunks of a split bundle into one script. A plain bundle declares every function of the
// program at its top, and each start pays for all of them. Here a chunk is one function, which costs
// nothing until the chunk is imported.
import ts from "typescript";

/** The minifier's names are all shorter, so none of them can hide this one. */
const LOAD = "loadChunk";
const CHUNK_PATH = /^\.\/(.+)$/;

/**
 * `chunks` holds the text of each ES module by its file name. They must not import in a circle, nor
 * assign to an export once they have run.
 */
export function linkChunks(chunks: ReadonlyMap<string, string>, entry: string): string {
  const names = [...chunks.keys()].sort();

  function load(path: ts.Expression): string {
    const name = ts.isStringLiteralLike(path) ? CHUNK_PATH.exec(path.text)?.[1] : undefined;
    if (!name || !chunks.has(name)) throw new Error(`${path.getText()} is no chunk of the bundle`);
    return `${LOAD}(${names.indexOf(name)})`;
  }

  function asFunction(name: string): string {
    const module = ts.createSourceFile(name, chunks.get(name)!, ts.ScriptTarget.Latest, true);
    let [imports, exports, body] = ["", "", ""];
    let done = 0;

    function replace(node: ts.Node, text: string): void {
      body += module.text.slice(done, node.getStart()) + text;
      done = node.end;
    }

    module.forEachChild(function visit(node): void {
      if (ts.isImportDeclaration(node)) {
        const pairs = pairsIn(node.importClause?.namedBindings).map(([from, to]) =>
          `${from}:${to}`
        );
        imports += `${pairs.length ? `const{${pairs}}=` : ""}await ${load(node.moduleSpecifier)};`;
        replace(node, "");
      } else if (ts.isExportDeclaration(node)) {
        exports += pairsIn(node.exportClause).map(([from, to]) => `${to}:${from},`).join("");
        replace(node, "");
      } else if (ts.isExportAssignment(node)) {
        exports += `default:${node.expression.getText()},`;
        replace(node, "");
      } else if (
        ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
      ) {
        replace(node, load(node.arguments[0]));
      } else node.forEachChild(visit);
    });
    // V8 never compiles an async arrow ahead, even in parentheses.
    return `async function(){${imports}${body}${module.text.slice(done)};return{${exports}}}`;
  }

  return `const allChunks=[${names.map(asFunction).join(",\n")}],loadedChunks=[];
const ${LOAD}=index=>loadedChunks[index]??=allChunks[index]();
await ${LOAD}(${names.indexOf(entry)});\n`;
}

/** The two names in each `a as b` of an import or an export. */
function pairsIn(list?: ts.NamedImportBindings | ts.NamedExportBindings): [string, string][] {
  if (!list) return [];
  if (!("elements" in list)) throw new Error(`cannot link ${list.parent.getText()}`);
  return list.elements.map(({ propertyName, name }) => [(propertyName ?? name).text, name.text]);
}
