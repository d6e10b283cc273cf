import { InputError } from "../../../problems.ts";
import { lineFinder } from "../../../text/line_finder.ts";
import { checkDepth } from "../../limits.ts";
import type { TextSource } from "../../reader.ts";
import { parseJava, type SyntaxNode } from "./parse_java.ts";

/** A static final field. */
export interface JavaField {
  name: string;
  /** The classes around it, outermost first. */
  classes: string[];
  type: string;
  value?: SyntaxNode;
  /** The comments directly above it, as written. */
  comments: string[];
  deprecated: boolean;
  /** It stands in a line comment. */
  disabled?: true;
  source: JavaSource;
  line: number;
}

export interface JavaSource extends TextSource {
  /** What `import static` names, such as `app.Keys.PREFIX` or `app.Keys.*`. */
  staticImports: string[];
}

const DISABLED_FIELD = /^\/\/(?!~)[\w\s]*\bString\s+\w+\s*=.*;\s*$/;
const DECLARES_TYPE = /^(?:Class|Interface|Enum|Record|AnnotationType)Declaration$/;

export function findFields(text: TextSource, recoverySteps?: number[]): JavaField[] {
  const tree = parseJava(text, recoverySteps);
  const lineAt = lineFinder(text.text);
  const staticImports = [
    ...text.text.matchAll(/^[^\S\n\r\u2028\u2029]*import\s+static\s+([\w.$*]+)/gm),
  ].map((match) => match[1]);
  const source = { ...text, staticImports };
  const textOf = (node: SyntaxNode | null): string =>
    node ? source.text.slice(node.from, node.to) : "";

  function commentsAbove(node: SyntaxNode): string[] {
    const comments: string[] = [];
    for (
      let below = node, above = node.prevSibling;
      above?.name.endsWith("Comment");
      below = above, above = above.prevSibling
    ) {
      const comment = textOf(above);
      if (comment.startsWith("/**")) return [comment];
      if (DISABLED_FIELD.test(comment)) break;
      const trailsCode = above.prevSibling && lineAt(above.prevSibling.to) === lineAt(above.from);
      if (trailsCode || lineAt(below.from) - lineAt(above.to) > 1) break;
      comments.push(comment);
    }
    return comments.reverse();
  }

  const fields: JavaField[] = [];
  function visit(parent: SyntaxNode, classes: string[]): void {
    checkDepth(classes.length, { file: source.name, line: lineAt(parent.from) });
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (DECLARES_TYPE.test(node.name)) {
        visit(node.lastChild!, [
          ...classes,
          textOf(node.getChild("Definition") ?? node.getChild("Identifier")),
        ]);
      } else if (node.name === "LineComment" && DISABLED_FIELD.test(textOf(node))) {
        const [field] = disabledFields({
          ...text,
          text: `interface I {${textOf(node).replace(/^\/+/, "")}}`,
        });
        if (field) {
          fields.push({
            ...field,
            comments: commentsAbove(node),
            classes,
            line: lineAt(node.from),
            disabled: true,
          });
        }
      } else if (node.name === "EnumBodyDeclarations") {
        visit(node, classes);
      } else if (node.name === "FieldDeclaration" || node.name === "ConstantDeclaration") {
        const modifiers = node.getChild("Modifiers");
        if (
          node.name === "FieldDeclaration" &&
          !(modifiers?.getChild("static") && modifiers.getChild("final"))
        ) continue;
        const next = node.nextSibling;
        const trailing = next?.name === "LineComment" && lineAt(next.from) === lineAt(node.to)
          ? [textOf(next)]
          : [];
        const comments = [modifiers?.getChildren("BlockComment").map(textOf), commentsAbove(node)]
          .find((some) => some?.length);
        const type = textOf(
          node.getChild("PrimitiveType") ?? node.getChild("TypeName") ??
            node.getChild("ScopedTypeName"),
        );
        const deprecated = /@(?:java\.lang\.)?Deprecated\b/.test(textOf(modifiers));
        for (const declarator of node.getChildren("VariableDeclarator")) {
          fields.push({
            name: textOf(declarator.getChild("Definition")),
            classes,
            type,
            value: declarator.getChild("AssignOp") ? declarator.lastChild! : undefined,
            comments: comments ?? trailing,
            deprecated,
            source,
            line: lineAt(declarator.from),
          });
        }
      }
    }
  }
  visit(tree.topNode, []);
  return fields;
}

function disabledFields(source: TextSource): JavaField[] {
  try {
    // Most that fails here is prose, which no recovery makes a field of.
    return findFields(source, [0]);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
