// Makes the single binary from the bundle: deno task compile [--target TRIPLE] [--output PATH]
import { parseArgs } from "@std/cli/parse-args";
import { HEAP_FLAG } from "./heap_flag.js";
import { deno } from "./tools.ts";

const flags = parseArgs(Deno.args, { string: ["target", "output"] }) as {
  target?: string;
  output?: string;
};
const target = flags.target ?? Deno.build.target;
const isNative = target === Deno.build.target;
const output = flags.output ??
  `dist/config-renderer${isNative ? "" : `-${target}`}${target.includes("windows") ? ".exe" : ""}`;

const permissions = ["--allow-read", "--allow-write", "--no-prompt"];
// The bundle needs nothing else, and with the project's configuration every package would be embedded.
const alone = ["--no-config", "--no-npm", "--no-remote", "--no-check"];
deno(
  "compile",
  ...alone,
  ...permissions,
  HEAP_FLAG,
  "--target",
  target,
  "--output",
  output,
  "dist/config-renderer.js",
);

if (isNative) {
  const args = ["examples/dotfiles/.tmux.conf", "--output", "-"];
  const { success, stdout } = new Deno.Command(Deno.realPathSync(output), { args }).outputSync();
  if (!success || !new TextDecoder().decode(stdout).includes("<title>A calm tmux</title>")) {
    console.error(`${output} was written, but did not render the example`);
    Deno.exit(1);
  }
  console.error(`${output} rendered the example`);
}
