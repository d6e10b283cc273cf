// Credentials that do not look like one, and so rest on their name or their place alone.
import { assertEquals } from "@std/assert";
import { findSecrets } from "../../src/secrets/find_secrets.ts";
import { PROSE } from "../../src/secrets/mask_secrets.ts";
import { findSyntax } from "../../src/syntax/find_syntax.ts";
import { random } from "../support/credentials.ts";

/** What is found in `text`, with « and » taken out, is what stands between them. */
function check(file: string, text: string, isMasked: boolean): void {
  const plain = text.replace(/[«»]/g, "") + "\n";
  const syntax = findSyntax(file, plain);
  const found = findSecrets(plain, syntax.article ? PROSE : syntax, { wide: true })
    .map(({ start, end, level }) => [plain.slice(start, end), level !== "suspicious"]);
  assertEquals(found, [...text.matchAll(/«(.*?)»/g)].map(([, value]) => [value, isMasked]));
}

const UUID = "3fa9c01b-77de-4c1a-9b2e-5d41e0c7a6f3";

const MASKED = [
  ["a.sh", "tool --password «marmalade»"],
  ["a.yml", 'command: ["redis-server", "--requirepass", "«marmalade»"]'],
  ["a.conf", `${"a=1\n".repeat(50)}zip_pass = «marmalade»`],
  ["settings.py", "SECRET_KEY = '«marmalade»'"],
  ["a.yml", "password: «top.secret»"],
  ["a.yml", "password: «new york»"],
  ["a.yml", "db: { port: 1, password: «marmalade» }"],
  ["a.yml", `${"a: 1\n".repeat(50)}user: me\npass: «marmalade»`],
  ["a.nix", "password = ''\n  «marmalade»\n'';"],
  ["a.md", "| Host | Password |\n|---|---|\n| Router2000 | «Summer2024» |"],
  ["a.sh", 'PASSPHRASE="«Open the pod bay doors»"'],
  ["a.sh", '#psk="«Open the pod bay doors»"'],
  ["a.sh", "mysql -p«my-super-secret»"],
  ["a.sh", 'PASSWORD=«marmalade» "$command"'],
  ["a.sh", `API_KEY=«test_${random(8)}»`],
  ["a.sh", `API_KEY='«Plain]${random(6)}^[)»'`],
  ["a.py", 'password = (\n  "«marmalade»"\n)'],
  ["a.yml", "password:\n  - «marmalade»"],
  ["a.toml", '# token = """\n# «hunter2»\n# """'],
  ["a.fish", "# set -x DB_PASSWORD «marmalade»"],
  ["a.md", '(setq my-password\n  "«marmalade»")'],
  ["a.js", `pref("app.apiKey", "«${"0f1e2d3c4b".repeat(4)}»");`],
  ["a.ovpn", "<auth-user-pass>\nme\n«correct horse»\n</auth-user-pass>"],
  ["snmpd.conf", 'createUser me SHA "«Summer2024»" AES'],
  ["fstab", "//nas/a /mnt cifs username=me,password=«marmalade,uid=1000» 0 0"],
  ["a.xml", '<user name="me" password="«plum/pear»"/>'],
  ["a.py", 'connect(password="«plum(pear)»")'],
  ["a.py", 'smtp.login("me", "«marmalade»")'],
  ["a.py", 'client_secret = "«plum-and-pear»"'],
  ["a.sbt", 'Credentials("Nexus", "h.io", "me", "«marmalade»")'],
  ["a.sh", String.raw`printf 'password=«marmalade\n»'`],
  ["a.sh", `TOKEN="«${"0f1e2d3c".repeat(3)}&user=me»"`],
  ["a.sh", "API_KEY=«AB12_CD34_EF56»"],
  ["a.conf", `[peer]\nkey = «${random(43)}=»`],
  ["a.sh", `curl "https://h.io/a.png?api_key=«${random(32)}»"`],
  ["a.sh", "keytool -list -storepass «marmalade»"],
  ["a.js", 'const jwtSecret = "«my-super-secret»";'],
  ["keepalived.conf", "  auth_pass «marmalade»"],
  ["a.el", '(setq mail-user "me" mail-pass "«marmalade»")'],
  ["a.sh", `${"a=1\n".repeat(50)}smtp_pass=«marmalade»\nNAS_PASS=«marmalade»`],
  ["a.yml", `- https://webhooks.h.io/e/«${random(20)}»`],
  ["a.sh", "tool --password «hunter2»"],
  // A weak name's value may be an id, but not here.
  ["a.yml", `api:\n  key: «${UUID}»`],
  ["a.sh", `MAPS_KEY=«${UUID}»`],
  ["a.nix", `keys = { priv = "«${random(43)}=»"; };`],
  ["a.yml", `- url: http://nas\n  key: «${random(32)}»\n`.repeat(5)],
  ["a.yml", `- token: «${UUID}»\n`.repeat(5)],
  ["a.sh", `curl https://api.h.io/forecast/«${random(32)}»/1,2`],
];
const SUSPICIOUS = [
  // The statement is firm, but the value is written as something else.
  ["a.go", 'apiKey = "«MAPS_API_KEY=»"'],
  ["a.nix", 'exportSecret "«MapsApiKey»" cfg.maps'],
  ["a.js", 'parts.push({ token: "«:status»" });'],
  ["a.sh", "tool --password «PASSWORD»"],
  ["a.py", 'print(f"password=«{token»}")'],
  // The value could be a password, but the statement gives it to nobody.
  ["a.ts", 'authorizeTask(caller, task, "«inspect»");'],
  ["a.py", 'Credential(Verdict.FOUND, "«stored elsewhere»")'],
  ["a.qml", 'text: shown ? root.password : "«Reveal»"'],
  ["a.yml", "tokens:\n  - Sure\n  - Indeed\n  - «Certainly!»"],
  ["a.zsh", '_step_pass "«cache looks fine»"'],
  ["a.py", 'run("secret", "«list»")'],
  // A weak name, and a value that may as well be an id.
  ["a.json", `{"key": "«${UUID}»"}`],
  ["a.py", `parent_session = "«${UUID}»"`],
  ["a.yml", `- key: «${random(21)}»\n`.repeat(5)],
  ["a.yml", `- kind: api\n  key: «${UUID}»\n`.repeat(5)],
  ["a.nix", `keys = { ann = "«${random(32)}»"; };`],
  ["a.sh", `curl https://api.h.io/v1/speech/«${random(20)}»`],
  ["a.md", `https://h.io/post/1?t=«${random(22)}»`],
  ["a.sh", "vaults show --password «Exchange»"],
  ["a.sh", 'doctor_pass "«brew»"'],
  ["a.json", `{"url": "https://api.h.io/git-hooks.nix/0.1/«${random(32)}»/a.tar.gz"}`],
  // The name has another meaning.
  ["a.lua", 'token = "«diagnostics»"'],
  ["a.yml", "secret: «v1/secrets»"],
  ["doc/tags", "ftp-password\t«/*ftp-password*»"],
  ["a.nix", 'keys = { leftShift = "«0x7000000E1»"; };'],
  ["sway/config", 'for_window [app_id="«brave-cinhimbnkkaeohfgghhklpknlkffjgod-Default»"] kill'],
  ["a.yml", "# secretlint-disable «@secretlint/rule-secp256k1-privatekey»"],
  ["a.nix", 'apiKeySecret = "«maps-api-key»";'],
  ["a.plist", "<key>«Covid19»</key>\n<true/>"],
  ["a.yml", 'configFromSecret: "«metrics-config»"'],
  ["portals.conf", "org.freedesktop.impl.portal.Secret=«gnome-keyring»"],
  ["Justfile", "  pass=«0; fail=0»"],
  ["a.nix", `caches.main = {\n  key = "«${random(43)}=»";\n};`],
  ["a.json", `{"url": "https://api.h.io/f/pinned/«${random(32)}»/source.tar.gz"}`],
  ["a.sh", 'TOKEN="«correct horse battery staple»"'],
  ["a.sh", "curl -H 'Authorization: token «marmalade»'"],
  ["a.json", '{"password": ["«plum»", "«pear»"]}'],
  ["a.py", 'resume(session_id="«run_7Hq2LmX9vB4kT1sZ»")'],
  ["a.json", `{"frames": [${"1, ".repeat(80)}1],\n"pass": "«sketch»"}`],
];
const NO_VALUES = [
  ["a.sh", 'THEME_COLOR_PWD="yellow"'],
  ["a.conf", "password = @@PASSPHRASE@@"],
  ["a.yml", 'api-key: "AIzaSy...01"'],
  [
    "a.md",
    `![](https://h.io/a.png?jwt=${["ey", "ey", ""].map((it) => `${it}J${random(20)}`).join(".")})`,
  ],
  ["a.nix", `keys = [ "cache.h.io-1:${random(43)}=" ];`],
  ["a.md", "See the branch gloas-builder-constants-drift"],
  ["a.nix", 'env.API_TOKEN = "@maps-api-token@";'],
  ["a.md", `![](https://api.h.io/a.png?alt=media&token=${random(32)})`],
  ["a.yml", `valkey:\n  image: valkey@sha256:${"0f1e2d3c".repeat(8)}`],
  ["a.nix", 'key = { action = "ToggleSimpleFullscreen"; };'],
  ["a.sh", "API_KEY=sk-ant-api03-YOUR-ACTUAL-KEY"],
  ["a.md", `![](https://h.io/a.png?alt=media&#x26;token=${random(32)})`],
  ["a.js", 'menu = { "app.pass": { "aliases": ["login", "vault"] } };'],
  ["a.js", 'model = { tokenizer: "cl100k_base" };'],
  ["a.yml", "# Hyper key = LWin+LCtrl+LAlt"],
  ["a.toml", `API_KEY = { age = "${btoa("age-encryption.org/v1")}${random(40)}" }`],
  ["a.yml", "extraSecret: |\n\n# More maps\nmaps: 1"],
  ["a.mdx", 'const apiKey = yield* Config.get("API_KEY");\nconst secret = widget;'],
  ["a.mdx", "password: connection.password,\nsecret: db.value,\nDB_PASSWORD: password,"],
  ["a.mdx", "password: string;\nsecret: Hidden.Value<string>;"],
  ["a.mdx", "password with few inherited roles.\nIt makes a user + password we can use"],
  ["a.js", `${'f("a");var b=1;'.repeat(70)}t.passwordSeen=!1,t.password=e},x.getToken=x.y=void 0;`],
  ["a.zsh", "_arguments '--password=[The login password]:password'"],
  ["a.zsh", "f '-p[passphrase]' \\\n '-a[encrypt the key with aria128 before writing it]'"],
  ["a.py", 'session_id = "019cd6bd-10df-7e61-8506-e9ac5bdf4e6e"'],
  ["a.py", "password = ''\nport = 8888\nhost = ''"],
  ["a.py", 'row = {"tokens": f"{delta_tokens:+.0f}"}'],
  ["a.md", `| 1 | a | Mend the login |\n| 3 | Summer2024 | b |`],
];

for (const [file, text] of NO_VALUES) {
  Deno.test(`finds nothing in ${file}: ${text.slice(-80)}`, () => check(file, text, false));
}
for (const [file, text] of MASKED) {
  Deno.test(`masks in ${file}: ${text}`, () => {
    check(file, text, true);
    check(file, `\n${text}\n`.replaceAll("\n", "\r\n"), true);
  });
}
for (const [file, text] of SUSPICIOUS) {
  Deno.test(`suspects in ${file}: ${text}`, () => check(file, text, false));
}
