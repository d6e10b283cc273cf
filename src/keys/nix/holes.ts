// What Nix would compute passes through another program's reader as one plain word, so that its
// quotes, commas and spaces mean nothing there. Afterwards it is shown as it was written.
import type { Placed } from "../program.ts";

const HOLE = /nixhole((?:[\da-f]{2})+)x/gi;
/** A longer expression is a script or a list, and only its beginning is shown. */
const MAX_SHOWN = 100;

export function holeFor(written: string): string {
  const [first] = written.slice(0, MAX_SHOWN).split("\n");
  const shown = first === written ? written : `${first.replace(/''$/, "").trimEnd()} …`;
  const bytes = [...new TextEncoder().encode(shown)];
  return `nixhole${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}x`;
}

export function hasHole(text: string): boolean {
  return text.search(HOLE) >= 0;
}

export function isOnlyHoles(text: string): boolean {
  return hasHole(text) && !text.replace(HOLE, "").trim();
}

export function withoutHoles(binding: Placed): Placed {
  return {
    ...binding,
    key: withHolesAsWritten(binding.key),
    isComputed: binding.isComputed || hasHole(binding.key),
    modes: binding.modes.map(withHolesAsWritten),
    action: binding.action && withHolesAsWritten(binding.action),
    note: binding.note && withHolesAsWritten(binding.note),
    section: binding.section && withHolesAsWritten(binding.section),
  };
}

function withHolesAsWritten(text: string): string {
  return text.replace(HOLE, (_, hex: string) => {
    const bytes = Uint8Array.from(hex.match(/../g)!, (pair) => parseInt(pair, 16));
    return `\${${new TextDecoder().decode(bytes)}}`;
  });
}
