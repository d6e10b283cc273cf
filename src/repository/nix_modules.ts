// Which program a Nix module sets up.
import { programWithStem, stemOf } from "./program_names.ts";

/** `programs.zoxide = {`, in Home Manager, and no option that the owner made up or only reads */
const SETS_UP =
  /\b(?<!custom\.|options\.|config\.|")(?:programs\.|configFile\."|windowManager\.)([\w-]+)(?![\w-]| = (?:lib\.)?mk(?:Enable)?Option)/g;
const PACKAGES = /(?:^|\/)(?:pkgs|packages|overlays|lib|checks|dev[sS]hells?)\//;
/** `hosts/rio/` is a machine, and `users/micro/` a person. */
const OF_MACHINES = /^(?:hosts?|machines?|users?)$/;
const NIX = programWithStem("nix")!;

/** A module that is named after a program, or stands in its folder, is that program's. */
export function programOfModule(path: string, text: string): string {
  if (PACKAGES.test(path)) return NIX.name;
  const stems = path.replace(/\/default\.nix$/, "").split("/").map(stemOf);
  const rows = stems.filter((_, depth) =>
    depth === stems.length - 1 && !path.endsWith("/default.nix") ||
    !OF_MACHINES.test(stems[depth - 1] ?? "")
  ).map(programWithStem).filter((row) => row && row !== NIX);
  const setUp = [...new Set([...text.matchAll(SETS_UP)].map(([, name]) => name))];
  const own = setUp.find((name) => name === stems.at(-1));
  // `hyprland/waybar.nix` is Waybar's if it sets that up, but `nvim/plugins/git.nix` sets up no git.
  if (own) return programWithStem(own)?.name ?? own;
  const row = rows.find((row) => row!.role) ?? rows.at(-1);
  // `terminal.nix` may hold one program and nothing else.
  const only = setUp.length === 1 ? programWithStem(setUp[0]) : undefined;
  return (row ?? (only?.role && only.role === stems.at(-1) ? only : NIX)).name;
}
