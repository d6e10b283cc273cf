import { assertEquals, assertStringIncludes } from "@std/assert";
import { FLAGS } from "../../src/cli/flags.ts";
import { cli, read, ROOT } from "../support/cli.ts";

Deno.test("each shell's completions, and the manual, have every flag", async () => {
  const manual = read(`${ROOT}/docs/commands.md`);
  for (const shell of ["bash", "zsh", "fish"]) {
    const { stdout } = await cli(["completions", shell]);
    for (const name of Object.keys(FLAGS)) {
      assertStringIncludes(stdout, shell === "fish" ? `-l ${name} ` : `--${name}`);
      assertStringIncludes(manual, `--${name}`);
    }
  }
  assertEquals((await cli(["completions", "csh"])).code, 2);
});

Deno.test("bash completes commands, their flags and their values", async () => {
  const { stdout: script } = await cli(["completions", "bash"]);
  for (
    const [typed, expected] of [
      ["si", "site"],
      ["site --dr", "--dry-run"],
      ["a --theme d", "dark"],
      ["a --dr", ""],
    ]
  ) {
    const probe = `COMP_WORDS=(c ${typed}); COMP_CWORD=${
      typed.split(" ").length
    }; _config_renderer; echo -n "\${COMPREPLY[*]}"`;
    const { stdout } = await new Deno.Command("bash", { args: ["-c", script + probe] }).output();
    assertEquals(new TextDecoder().decode(stdout), expected);
  }
});
