// Credentials that only their look and their surroundings tell, and look-alikes that must stay.
import { assertEquals } from "@std/assert";
import { parseDocument } from "../../src/document/parse_document.ts";
import { findSecrets } from "../../src/secrets/find_secrets.ts";
import { findSyntax } from "../../src/syntax/find_syntax.ts";
import { random } from "../support/credentials.ts";

const WORD = "Summer" + 2024;
const KEY = `a1B2${random(28)}`;
const COMMIT = "3fa9c01b".repeat(5);

function maskedIn(fileName: string, text: string): string[] {
  return findSecrets(text, findSyntax(fileName, text), { fileName })
    .map(({ start, end }) => text.slice(start, end));
}

Deno.test("a value without a name is masked where its surroundings speak of a login", () => {
  for (
    const [file, text, value] of [
      ["a.sh", "broker add_user worker §", WORD],
      ["a.php", 'open("localhost", "root", "§", "shop");', WORD],
      ["a.sh", "dump hr/§@db", WORD],
      ["a.conf", "# client server secret\nsam vpn § *", WORD],
      ["rsyncd.secrets", "backup:§", WORD],
      ["a.ini", "[users]\nsam = §", WORD],
      ["a.yml", "auth:\n  basic:\n    raw: §", WORD],
      ["a.toml", '[tokens]\nwork = "§"', KEY],
      ["keys.json", '{ "weather": "§" }', KEY],
      ["Caddyfile", "dns provider §", KEY],
      ["a.sh", "scan -Dscan.login=§", COMMIT],
    ]
  ) assertEquals(maskedIn(file, text.replace("§", value)), [value], text);
});

Deno.test("names, hashes, ids and settings that are about a secret stay", () => {
  for (
    const [file, text] of [
      ["a.sh", `theme ${WORD}`],
      ["a.yml", `auth:\n  theme: ${WORD}`],
      ["a.sh", `mail ${WORD}@example.org`],
      ["kitty.conf", "symbol_map U+e0a0 U+e0b0-U+e0b3 Symbols"],
      ["config", "output DP-1 mode 1920x1080@60Hz"],
      ["a.nix", `PASSWORD_STORE_KEY = "${COMMIT.slice(0, 16).toUpperCase()}";`],
      ["a.el", `(package! auth :pin "${COMMIT}")`],
      ["Get-Credential.ps1", `# SIG # Begin signature block\n${`# ${KEY}\n`.repeat(6)}`],
      ["keys.json", `{ "sha256": "${KEY}" }`],
      ["a.py", `users = [\n  "did:key:${KEY}",\n]`],
      ["a.sh", String.raw`TOKEN='\e[38;5;109m'`],
      ["a.sh", 'TOKEN="AGENT_DONE_$$"'],
      ["a.json", '{ "cost_per_token": 1.5e-5, "license": "LGPL-3.0-or-later" }'],
      ["a.nix", `PASSWORD_STORE_KEY = "${COMMIT.toUpperCase()}";`],
      ["a.nix", 'open-secret = "agenix -i ~/.ssh/age";'],
    ]
  ) assertEquals(maskedIn(file, text), [], text);
});

Deno.test("a page is masked by its file's name too", async () => {
  const { masked } = await parseDocument(`backup:${WORD}\n`, { fileName: "/etc/rsyncd.secrets" });
  assertEquals(masked.trim(), "backup:REDACTED");
});
