// Languages in which a line is a command or directive, followed by its arguments.
import { anyWord } from "../../text/patterns.ts";
import type { Language, Rules } from "../syntax.ts";
import * as common from "./common.ts";

const { beginning, commands } = common;

const i3 = (): Rules => ({
  ...commands(),
  openEnded: true,
  setting: beginning(
    /bind(?:sym|code|switch|gesture)\s+\S+\s+\S/,
    /set\s+\$|font\s+pango:|(?:for_window|assign|no_focus)\s+\[|client\.\w+\s/,
    /exec(?:_always)?\s+(?:\S+$|.*[-/~"'$])|include\s+\S*[/*]/,
    /(?:mode|bar|input|output|seat|colors)\b.*\{$|(?:input|output)\s+(?:\*|"[^"]*"|\S+[-:]\S+)\s/,
    /gaps\s+\w+\s+-?\d|workspace\s+\S+\s+(?:output|gaps)\s/,
  ),
});

// OpenSSH's keywords are CamelCase, and these are the words that they begin with.
const SSH_STEMS = anyWord(
  `Accept Add Address Allow Authentication Authorized Batch Bind CA Canonical
  Canonicalize Certificate Challenge Channel Check Chroot Clear Client Connect Connection Control Deny
  Disable Dynamic Enable Escape Exit Expose Fingerprint Force Fork Forward GSSAPI Gateway Global Hash
  Host Hostbased IP Identities Identity Ignore Kbd Kerberos Kex Known Listen Local Log Login Max Moduli
  No Number Obscure PKCS11 Password Per Permit Pid Preferred Print Proxy Pubkey Rekey Remote Request
  Required Revoked RSA Security Send Server Session Set Stream Strict Syslog TCP Trusted Tunnel Unused
  Update Use User Verify Version Visual X11 XAuth`,
);

const ssh = (): Rules => ({
  markers: ["#"],
  values: "word",
  grammar: [["section", /^\s*(?:Host|Match)\s[^#]*/], ...commands().grammar],
  setting: beginning(
    String.raw`${SSH_STEMS}[A-Z]\w*[\s=]+\S`,
    /(?:Port|Protocol)\s+\d+$|(?:Compression|Tunnel)\s+(?:yes|no|delayed)$/,
    /(?:Host|Hostname|User|Banner|Ciphers|MACs|Include)\s+\S+$|Host\s+\S*[*.]\S*\s/,
    /Match\s+(?:User|Group|Host|Address|host|user|exec|all)\b|Subsystem\s+\S+\s+\S*(?:\/|sftp)/,
  ),
});

export const COMMAND_LANGUAGES: Language[] = [
  {
    name: "tmux",
    files:
      "tmux.conf *.tmux.conf tmux.*.conf *.tmux tmux/*.conf tmux/config tmux.conf.d/*.conf tmate.conf",
    rules: () => ({
      ...commands(),
      grammar: [["variable", /#\{[^{}]*\}|(?<!\S)@[\w-]+/], ...commands().grammar],
      setting: beginning(
        /set(?:w|env|-option|-window-option|-hook|-environment)?\s+(?:-\w|@|\w+-[\w-]+\s+\S+$)/,
        /set\s+(?:prefix\s+\w-\S+|\w+\s+(?:on|off))$/,
        /bind(?:-key)?\s+(?:-\w|(?:\S|\\\S|[CMS]-\S+|[A-Z]\w*|["']\S+)\s+(?:[a-z]+(?:-[a-z]+|[wp]\b)))/,
        /bind(?:-key)?\s+\S{1,8}\s+(?:run|set|source|display|if|send|new|detach|confirm)\b/,
        /unbind(?:-key)?\s+(?:-\w|(?:\S{1,3}|[CMS]-\S+|[A-Z]\w*)$)/,
        /(?:run|run-shell|if|if-shell|source|source-file)\s+["'~/$-]|%(?:if|elif|else|endif)\b/,
        /(?:new|neww|new-session|new-window|splitw|split-window)\s+-\w/,
      ),
    }),
  },
  {
    name: "readline",
    aliases: ["inputrc"],
    files: "inputrc",
    rules: () => ({
      ...commands(),
      multiline: undefined,
      setting: beginning(
        /set\s+(?:\w+-[\w-]+|keymap)\s+\S+$/,
        /"(?:[^"\\]|\\.)+"\s*:\s*\S|(?:(?:Control|Meta|C|M)-\S+|TAB|Tab|RET|DEL|ESC):\s*\S+$/,
        /\$(?:if\s|else$|endif$|include\s)/,
      ),
    }),
  },
  {
    name: "screen",
    files: "screenrc",
    rules: () => ({
      ...commands(),
      openEnded: true,
      setting: beginning(
        /(?:bindkey|termcap|terminfo|termcapinfo|hardstatus|defscrollback|startup_message|vbell)\s+\S/,
        /bind\s+(?:\S{1,4}(?:\s|$))|escape\s+\S+$/,
      ),
    }),
  },
  {
    name: "mutt",
    aliases: ["muttrc", "neomuttrc"],
    files: "muttrc neomuttrc *.muttrc Muttrc.d/*.rc",
    rules: () => ({
      ...commands(),
      openEnded: true,
      setting: beginning(
        /(?:un|re)?set\s+\w+(?:\s*=|_\w+$)|\w+-hook\s+\S/,
        /(?:bind|macro|color|mono)\s+(?:index|pager|generic|compose|attach|browser|editor|body|header)\S*\s/,
      ),
    }),
  },
  {
    name: "nano",
    aliases: ["nanorc"],
    files: "nanorc *.nanorc",
    rules: () => ({
      ...commands(),
      multiline: undefined,
      setting: beginning(
        /(?:un)?set\s+[a-z]+(?:\s+(?:".*"|\S+))?$/,
        /(?:un)?bind\s+(?:\^|M-|Sh-|F\d)|(?:include|syntax|color|icolor|extendsyntax)\s.*["/]/,
      ),
    }),
  },
  {
    name: "gitignore",
    aliases: ["ignore"],
    files: "gitignore gitignore_global *.gitignore git/ignore dockerignore npmignore .ignore " +
      "gitattributes chezmoiignore agignore rgignore fdignore fd/ignore hgignore prettierignore",
    rules: () => ({
      markers: ["#"],
      values: "word",
      grammar: [common.ESCAPE, ["keyword", /^!/], ["variable", /\*+|\?|\[[^\[\]]*\]/]],
      setting: /^(?!\w+:\/\/)(?:[!*./]\S*\w\S*|[\w.-]+\/|[\w/-]+\.[a-z]{2,4}|\S+\/\*+)$/,
    }),
  },
  { name: "sshd", aliases: ["sshdconfig"], files: "sshd_config sshd_config.d/*", rules: ssh },
  {
    name: "ssh",
    aliases: ["sshconfig", "ssh_config"],
    files: "ssh/config ssh_config ssh-config ssh_config.d/* ssh/config.d/*",
    rules: ssh,
  },
  {
    name: "kitty",
    files:
      "kitty.conf *-kitty.conf kitty/*.conf kitty/*/*.conf kitty-themes/*.conf kitty-themes/*/*.conf",
    rules: () => ({
      ...commands(),
      markers: ["#:", "#"],
      // In the stock file, only a mapping has its name above it, and then its explanation after `#::`.
      explainsAbove: (comment, next) =>
        comment.startsWith("#::") ||
        (comment.startsWith("#:") &&
          (!/^(?:# ?)?(?:mouse_)?map /.test(next) || comment.length > 60)),
      openEnded: true,
      setting: beginning(
        /(?:mouse_)?map\s+(?:--|\S*[+>]\S+\s|f\d+\s)|[a-z]+(?:_[a-z\d]+)+(?:\s|$)/,
        /(?:color\d+|foreground|background|cursor)\s+#|include\s+\S+\.conf$|term\s+xterm/,
      ),
    }),
  },
  {
    name: "i3",
    aliases: ["i3config"],
    files: "i3/config i3/*.conf i3/config.d/* i3config",
    rules: i3,
  },
  {
    name: "sway",
    aliases: ["swayconfig"],
    files: "sway/config sway/*.conf sway/config.d/*",
    rules: i3,
  },
  {
    name: "nginx",
    files: "nginx.conf *.nginx nginx/*.conf nginx/conf.d/* nginx/sites-*/*",
    rules: () => ({
      markers: ["#"],
      values: "word",
      grammar: [["section", /^\s*\w+(?=[^;#]*\{\s*$)/], ...commands().grammar],
      setting: /^[a-z][a-z\d_]*(?:\s[^#]*)?[;{](?:\s*#.*)?$/,
    }),
  },
  {
    name: "apache",
    files: "httpd.conf apache2.conf htaccess apache2/*.conf apache2/*/*.conf httpd/*/*.conf",
    rules: () => ({
      ...commands(),
      grammar: [["section", /^\s*<\/?\w+|>\s*$/], ...commands().grammar],
      setting: beginning(
        /<\/?[A-Z]\w+(?:\s.*)?>$/,
        /(?:[A-Z][a-z]+|SSL)(?:[A-Z]\w+)+\s+\S/,
        /(?:Listen|Timeout)\s+\S*\d$|(?:Include|Alias|Mutex|Redirect)\s+\S*[/:.]/,
        /Require\s+(?:all|valid-user|user|ip|local)\b|Options\s+[-+A-Z]|Header\s+(?:set|always)\s/,
      ),
    }),
  },
];
