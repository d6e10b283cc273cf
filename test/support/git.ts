import { spawnSync } from "node:child_process";

/** Runs git with none of this user's own settings, and gives what it prints. */
export function git(cwd, args, input = "") {
  const env = { PATH: Deno.env.get("PATH"), GIT_CONFIG_NOSYSTEM: "1", HOME: "/nonexistent" };
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  const { status, stdout, stderr } = spawnSync("git", [...identity, ...args], { cwd, env, input });
  // `check-ignore` exits with 1 when it ignores nothing.
  if (status > 1 || status === null) throw new Error(`git ${args.join(" ")}: ${stderr}`);
  return stdout.toString();
}
