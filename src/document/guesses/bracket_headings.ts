import type { Line } from "../line.ts";

const REMARK = /^(?:see|cf\.|e\.g\.|i\.e\.|default:|defaults to)\s/;

/** The markup takes any `# [text]` for a heading, but people also use brackets in other ways. */
export function correctBracketHeadings(lines: readonly Line[]): void {
  lines.forEach((line, index) => {
    if (line.kind === "heading" && lines[index - 1]?.kind === "comment" && REMARK.test(line.body)) {
      // `# [see the manual]` directly under prose is a remark on it.
      Object.assign(line, { kind: "comment", body: ` [${line.body}]` });
    } else if (line.kind === "heading") {
      // `-- [[ Options ]]` is a banner, and its second pair of brackets only ornament.
      line.body = line.body.replace(/^\[ ([^[\]]+) \]$/, "$1");
    }
  });
}
