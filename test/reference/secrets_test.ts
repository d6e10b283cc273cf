import { assert, assertEquals } from "@std/assert";
import { readSettings, render, writeSettings } from "../../src/mod.ts";

const SECRET = ["tR0u", "b4xD", "xq7Z"].join("");
const FORMATS = ["markdown", "html", "json", "json-schema", "properties"];

// § stands for the secret.
const STATEMENTS = {
  "a.yaml": [
    "password: §",
    "password: !plain §",
    "db:\n  password: §",
    "passwords:\n  - §",
    "password: |\n  §",
    "env:\n  - name: DB_PASSWORD\n    value: §",
    "- name: DB_PASSWORD\n  value: §",
    "- password: §",
    "url: postgres://me:§@db/app",
    "args:\n  - --password=§",
  ],
  "a.toml": ['password = "§"', '[db]\npassword = "§"', 'db = { password = "§" }'],
  "reference.conf": ['password = "§"', 'db {\n  password = "§"\n}', "db.password: §"],
  "a.properties": ["db.password=§", "db.password = §", "db.password §"],
  "tox.ini": ["[a]\nsetenv =\n    A=1\n    DB_PASSWORD=§", "[a]\npassword: §"],
  "a.service": [
    "[Service]\nEnvironment=A=1\nEnvironment=DB_PASSWORD=§",
    '[Service]\nEnvironment=A=1\nEnvironment="DB_PASSWORD=§"',
    "[Service]\nExecStartPre=/a\nExecStartPre=/b \\\n  --password §",
  ],
  "php.ini": ['mysqli.default_pw = "§"', "db_password[] = a\ndb_password[] = §", "password = a;§"],
  ".gitconfig": [
    "[http]\nextraHeader = A: b\nextraHeader = Authorization: Bearer §§",
    "[sendemail]\nsmtpPass = §",
    '[url "https://me:§@example.org/"]\ninsteadOf = a',
  ],
  "redis.conf": [
    "requirepass §",
    "masterauth §",
    "user a on\nuser b on >§ ~*",
    "sentinel monitor a b 1 2\nsentinel auth-pass a §",
  ],
  "postgresql.conf": ["primary_conninfo = 'host=a password=§'"],
  "app.conf": ["host a\npassword §", "host a\npassword b\npassword §"],
  ".env": [
    "DB_PASSWORD=§",
    "DB_PASSWORD: §",
    "DB_PASSWORD=`§`",
    "DB_PASSWORD=a#§",
    "URL=postgres://me:§#7@db/app",
  ],
};

const prefixed = (text, prefix) => text.replace(/^/gm, prefix);

/** The statement as it is, switched off, and in each place where a comment is published. */
function placings(statement, name) {
  const marker = /\.ini$/.test(name) ? ";" : "#";
  const key = name.endsWith("yaml") ? "last: []" : "last = 1";
  const sample = `${marker} For example:\n${prefixed(statement, `${marker}   `)}`;
  const off = prefixed(statement, `${marker} `);
  return [
    statement,
    `${off}\n${key}`,
    `${key}\n${off}`,
    `${sample}\n${key}`,
    `${sample}\n\n${key}`,
    `${marker} ---- Group ----\n\n${sample}\n\n${key}`,
    `${marker} Write it as the next lines do, which is\n${off}\n${marker} all there is to it.\n${key}`,
    ...name.endsWith("yaml")
      ? [
        `# -- Text\n${off}\n${key}`,
        `## @param last Text\n${prefixed(statement, "## ")}\n${key}`,
        `# -- Text\n# @notationType -- yaml\nall:\n${prefixed(statement, "  ")}`,
      ]
      : [],
  ];
}

for (const [name, statements] of Object.entries(STATEMENTS)) {
  Deno.test(`what a page of ${name} masks, no reference shows`, async () => {
    const leaks = [];
    let compared = 0;
    for (const placed of statements.flatMap((statement) => placings(statement, name))) {
      const content = `${placed.replaceAll("§", SECRET)}\n`;
      if ((await render(content, { fileName: name })).html.includes(SECRET)) continue;
      compared++;
      const { settings } = await readSettings([{ name, content }]);
      const outputs = await Promise.all(
        FORMATS.map((format) => writeSettings(settings, { format })),
      );
      if (outputs.some((output) => output.includes(SECRET))) leaks.push(placed);
    }
    assertEquals(leaks, []);
    assert(compared >= statements.length);
  });
}

Deno.test("a secret is masked in comments that a page leaves as they are, and beside marks", async () => {
  for (
    const [name, written, shown = ""] of [
      ["a.yaml", "passwords:\n  - a\n  # - §\nz: 1"],
      ["a.yaml", "passwords:\n- a\n# - §\nz: 1"],
      ["a.yaml", "api_keys: []\n  # - §\n  # - '§'"],
      ["setup.cfg", "[a]\npassword =\n  a\n  # §\n  b"],
      ["a.properties", "a=1\n\n# Old password:\n# §\n\nb=2"],
      ["a.yaml", "#~:mask\ndb:\n  host: a\n  # other: §\nb: 1"],
      ["a.yaml", "#~:keep\npassword: s4mple-One\n#password: §", "s4mple-One"],
      [
        "a.service",
        "[Service]\n#~:keep\nEnvironment=TOKEN=s4mple-One\nEnvironment=DB_PASSWORD=§",
        "s4mple-One",
      ],
    ]
  ) {
    const json = JSON.stringify(
      await readSettings([{ name, content: written.replaceAll("§", SECRET) }]),
    );
    assert(!json.includes(SECRET) && json.includes(shown), json);
  }
});
