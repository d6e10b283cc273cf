// Passwords that a command or directive takes by their position, or after a flag of one letter.
import { either, literally } from "../../text/patterns.ts";
import { lookOf } from "../looks.ts";
import type { Kind } from "./kind.ts";

/** One argument, with or without quotes. Those of an alias may be escaped. */
const ARGUMENT = String.raw`(?:\\?["'])?((?<=")[^"\\]+|(?<=')[^']+|[^\s"'\\]*[^\s"'\\;])`;
/** Any arguments between the command and the one that matters. */
const LATER = String.raw`\s[^|;]{0,300}?(?<=\s)`;
/** The calls that are known to end in a password. Others only have such a name. */
const TAKES_PASSWORD = either([
  /(?:[Ll]ogin|(?:\b|basic_|http_)auth|Auth|authenticate)=?\([^(),]+,\s*["']$/,
  /\b(?:Network)?Credentials?\((?:["'][^"']*["'],\s*)+["']$/,
]);

/** In `sample`, § stands for a password. That is masked, and a variable in its place is not. */
function examplesOf(sample: string): string[] {
  return [sample.replace("§", "«‹pw›»"), sample.replace("§", "$MINE")];
}

/** The password follows `lead`, somewhere after one of the space-separated `commands`, as in `sample`. */
function after(commands: string, lead: string, sample: string, flags = ""): Kind {
  const names = commands.split(" ").map(literally);
  const pattern = (): RegExp =>
    new RegExp(
      String.raw`(?<![\w-])(?:${names.join("|")})[\w.-]{0,20}${LATER}${lead}${ARGUMENT}`,
      flags,
    );
  // A command that takes the password after a flag is of no interest without that flag.
  const flag = /^-\w/.exec(lead)?.[0] ?? "";
  const keywords = names.map((name) => `${name}[\\w.-]{0,20}\\s${flag && `.{0,300}${flag}`}`);
  const examples = (): string[] =>
    commands.split(" ").flatMap((command) => examplesOf(`${command} ${sample}`));
  return { what: "a password in a command", keywords, pattern, examples };
}

function directive(keyword: string, pattern: () => RegExp, sample: string): Kind {
  return { what: "a password", keywords: [keyword], pattern, examples: () => examplesOf(sample) };
}

export const COMMANDS: readonly Kind[] = [
  after(
    "curl httpie",
    String.raw`(?:-u|-U|--user|--proxy-user|-a|--auth)[\s=]*["']?[^\s:"']+:`,
    "-u me:§ h.io",
  ),
  after("mysql mariadb mycli 7za 7zr unrar", "-p", "-u me -p§"),
  directive(
    "7z [aex]",
    () => new RegExp(String.raw`\b7z [aex]${LATER}-p${ARGUMENT}`),
    "7z x -p§ a.7z",
  ),
  directive(
    "net use",
    () => /\bnet use (?:\S+ )?\\\\\S+ (?:\/\S+ )*"?([^\s"*/>][^\s">]{3,})/i,
    "net use Z: \\\\nas\\a §",
  ),
  after("sshpass mongo rdesktop", String.raw`-p\s*(?!\d+\b)`, "-p § host"),
  {
    ...after(
      "docker podman helm skopeo oras",
      String.raw`login\s[^|;]{0,200}?(?<=\s)-p\s+`,
      "login -u me -p §",
    ),
    keywords: ["login\\s.{0,200}-p"],
  },
  after("redis-cli valkey-cli", String.raw`-a\s+`, "-a § ping"),
  after("ldap", String.raw`-w\s+`, "-x -w §"),
  after("ipmitool mosquitto_ sqlcmd unzip", String.raw`-P\s+`, "-U me -P §"),
  after(
    "nmcli",
    String.raw`(?<!-[fg] )(?:password|wifi-sec\.psk|\S+-security\.psk)\s+`,
    "con modify home wifi-sec.psk §",
  ),
  after("wpa_passphrase", String.raw`(?:"[^"]*"|'[^']*'|\S+)\s+`, "home §"),
  after(
    "networksetup",
    String.raw`-setairportnetwork\s+\S+\s+(?:"[^"]*"|'[^']*'|\S+)\s+`,
    "-setairportnetwork en0 home §",
  ),
  {
    ...after(
      "security",
      String.raw`add-\w+-password\s[^|;]{0,200}?(?<=\s)-w\s+`,
      "add-generic-password -a me -w §",
    ),
    keywords: ["add-\\w+-password"],
  },
  after("smbclient rpcclient", String.raw`-U\s*["']?[^\s%]+%`, "-U me%§"),
  after("lftp", String.raw`-u\s*["']?[^\s,]+,`, "-u me,§ h.io"),
  directive("open -u", () => /\bopen -u\s*["']?[^\s,]+,([^\s"']+)/, "open -u me,§ h.io"),
  directive(
    "_unseen",
    () => /\$\{(?:imap|pop3)_unseen \S+ \S+ ([^\s}]+)/,
    "${imap_unseen h.io me §}",
  ),
  after("transmission-remote", String.raw`(?:-n|--auth)\s+["']?[^\s:]+:`, "-n me:§ -l"),
  after("xfreerdp wlfreerdp sdl-freerdp", "/p:", "/u:me /p:§"),
  after("openssl", String.raw`(?:-k\s+|["']?pass:)`, "enc -k §"),
  after("htpasswd", String.raw`-\w*b\w*\s+\S+\s+\S+\s+`, "-b users me §"),
  { ...after("vault", String.raw`login\s+(?![-\w]+=|-)`, "login §"), must: "be issued" },
  {
    ...after("ngrok", String.raw`(?:add-)?authtoken\s+`, "config add-authtoken §"),
    must: "be issued",
  },
  after("nickserv", String.raw`identify\s+(?:[\w-]+\s+(?=[^\s;&|#]))?`, "identify me §", "i"),
  directive(
    "sudo -\\w*s",
    () =>
      new RegExp(
        String
          .raw`\b(?:echo|printf)\s+(?:-\w+\s+|["']%s\S*\s+)?${ARGUMENT}(?:\\?["'])?\s*\|\s*sudo -\w*S`,
      ),
    "echo § | sudo -S ls",
  ),
  directive(
    "sudo -\\w*s",
    () => new RegExp(String.raw`\bsudo -\w*S${LATER}<<<\s*${ARGUMENT}`),
    "sudo -S ls <<< §",
  ),
  directive(
    "stdin",
    () =>
      new RegExp(
        String
          .raw`\becho\s+(?:-n\s+)?${ARGUMENT}(?:\\?["'])?\s*\|[^|]{1,200}pass\w*(?:-[a-z]+)?[-_]stdin`,
      ),
    "echo § | docker login --password-stdin",
  ),
  directive(
    "chpasswd",
    () => /\becho\s+["']?[\w.-]+:([^\s"']+)["']?\s*\|\s*(?:sudo )?chpasswd/,
    "echo me:§ | chpasswd",
  ),
  // A .curlrc's, where `www:www` and `1000:1000` would be a user and a group.
  directive(
    "user\\b[^:>\\n]{1,100}:\\S",
    () =>
      /^[\s#]{0,20}(?:--)?(?:proxy-)?user(?:\s*=\s*|\s+)"?[\w.@+\\-]+:(?![a-z_-]+"?$|\d+"?$)([^\s"]+)"?$/,
    'user = "me:§"',
  ),
  // A rule of Redis's access lists, live or switched off. Its manual indents its samples.
  directive(
    "user\\s.{0,300}\\s>",
    () => /\s>(?<=^(?:\s{0,20}|# ?)user\s.{1,300})([^\s>&]\S*)/,
    "user me on >§ ~*",
  ),
  // A proxy of proxychains: its kind, host, port, user and password.
  ...["socks4", "socks5", "http"].map((keyword) =>
    directive(
      `${keyword}\\s+\\S+\\s+\\d`,
      () => /^[\s#]{0,20}(?:socks[45]|http)\s+\S+\s+\d+\s+\S+\s+([^\s#]\S*)/,
      `${keyword} 10.0.0.1 1080 me §`,
    )
  ),
  // The last argument of a call that signs in: `imap.login("me", "…")`, `auth=("me", "…")`.
  ...[["login", "login"], ["credentials?", "Credential"], ["auth\\w{0,10}", "auth="]].map((
    [name, sample],
  ): Kind => ({
    ...directive(
      `${name}=?\\(`,
      () =>
        new RegExp(
          String.raw`${name}=?\((?:[^(),]{1,200},\s*){1,3}["']((?<=")[^"]+|(?<=')[^']+)["']\s*\)`,
          "i",
        ),
      `${sample}("me", "§")`,
    ),
    isDoubtful(value, before) {
      const look = lookOf(value);
      return look !== "credential" && (look === "notation" || !TAKES_PASSWORD.test(before));
    },
  })),
  // Postfix's table of relays, and a server of ZNC's with its port.
  ...["25", "465", "587"].map((port) =>
    directive(`\\]:${port}\\s`, () => /^\[[\w.-]+\]:\d+\s+[^\s:]+:(\S+)$/, `[h.io]:${port} me:§`)
  ),
  directive(
    "server\\s*=\\s*\\S+ \\+?\\d+ ",
    () => /^\s*Server\s*=\s*\S+ \+?\d+ (\S+)$/,
    "Server = irc.h.io +6697 §",
  ),
  // A file of flags, one to a line, as yt-dlp has.
  directive(
    "-p (?<![^\\n]-p )",
    () => /^-p ["']?((?=\S*[a-z])(?=\S*[A-Z\d])[^\s"':/]{8,})["']?$/,
    "-p §",
  ),
  // The tables of PostgreSQL's client, davfs2, Deluge and Bundler.
  directive(":5432:", () => /^[\w.*-]+:5432:[^:\s]+:[^:\s]+:(\S+)$/, "db:5432:app:me:§"),
  directive("/dav", () => /^https?:\/\/\S+\s+[^\s#]+\s+(\S+)$/, "https://h.io/dav me §"),
  directive("localclient:", () => /^localclient:([^\s:]+):\d+$/, "localclient:§:10"),
  directive(
    "bundle_",
    () => /\bBUNDLE_\w+__[A-Z]+["']?[:=] ?["']?(?:[\w.@-]+:(?!\/)|(?=\w{20}))([^\s"']+)/,
    'BUNDLE_GEMS__H__IO: "me:§"',
  ),
  directive("sqlplus", () => /\bsqlplus\s+(?:-\w+\s+)?\w+\/(\S+)@\w/, "sqlplus me/§@db"),
  // The clients of MPD take `password@host`.
  directive("mpd_host", () => /\bmpd_host["']?[\s=]+["']?([^\s"']+)@/i, "MPD_HOST=§@box"),
];
