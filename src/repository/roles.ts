// The owner's files that look like configs, and configure nothing.
import { nameOf } from "../text/slash_paths.ts";
import type { Layout } from "./installed_name.ts";

/** A `link` is a symbolic link, or chezmoi's record of one, whose text is where the link leads. */
export type Role = "test" | "link" | "retired file";

/** `lua/plugins/test.lua` sets up a test runner, and `specs/` may list plugins, so neither counts. */
const TEST =
  /(?:^|\/)(?:tests|__tests__|testdata|test[-_](?:vault|data|files|fixtures|project|repo))\/|^(?:test|spec)\/|\.(?:bats|vader)$|\.(?:test|spec)\.[cm]?[jt]sx?$|_test\.(?:go|py|ts|sh)$|(?:^|\/)test_[^/]+\.py$/;

/** `archive/`, `@archive/`, `_old/` */
const PUT_ASIDE =
  /(?:^|\/)[._@]{0,2}(?:archive[ds]?|old|legacy|deprecated|unused|not.in.use|obsolete|retired|attic|graveyard)\//i;

export function roleOf(path: string, { chezmoi }: Layout): Role | undefined {
  if (chezmoi && nameOf(path).startsWith("symlink_")) return "link";
  if (PUT_ASIDE.test(path)) return "retired file";
  return TEST.test(path) ? "test" : undefined;
}
