const words = (text: string) => text.trim().split(/\s+/);

const SPACES = [" ", " ", "  ", "    ", "\t", "\n", "\n", "\n\n", "\r", "\r\n", "\\\n", "\f", "\v"];
const ODD_CHARACTERS = [
  ..."\0\x1b\x7f\x85\xa0\u2028\u2029\u202e\ufeff\u0301İß😀",
  "\ud800",
  "\udc00",
];
const PUNCTUATION = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];
const WORDS = words("a A 1 0x a. a- a_ aB a/ a, a= a: é __proto__ constructor toString 1e999 null");

const COMMENTS = [
  ...words("#+ #~ #> #< #! #[ ## // /* */ /** -- --[[ ]] [=[ <!-- --> <# #> {{{ }}} === --- ─ ;;"),
  ...words("@doc @example @default @group @type @tag @cfg.default {@code {@link {@value <p> &amp;"),
  ...["# ", "# a\n", "# - a\n", "# a: b\n", "# a = 1\n", "# [a]\n", "# ----\n", "#   a\n", "#\n"],
  ...["#> note\n", "# @a b\n", "# -- ", "# e.g. ", "# Example:\n", " * ", "vim: ", "-*- "],
];

const CODE = [
  ...words(
    String.raw`""" ''' "a" 'a' \" \u \u00 $( $(( $' $a <<E <<-'E' <<< () [] {} [a] [[a]] +=`,
  ),
  ...words("${ ${a} ${?a} &a *a <<: !!a <a> </a> <a/> <![CDATA[ ]]> &#0; <?xml <C-a> <leader> =>"),
  ...["a=1\n", "a: 1\n", "a: |\n", "- ", "? ", "a: ", "a {", "a = [", '"a":', "---\n", "E\n"],
  ...["include ", "export ", "set ", "alias ", "alias a=b\n", "bind ", "bindsym ", "map ", "-a "],
  ...["nnoremap ", "bindkey ", "abbr ", "vim.keymap.set(", "function ", "if ", "case ", "end\n"],
  ...[
    "class A {",
    "static final String CFG_A = ",
    '"a" + ',
    "lua <<E\n",
    "define a\n",
    "lua <<",
    "# [ ",
  ],
];

const SECRETS = [
  ...words("password password= token: secret_ api_key= --password ghp_ sk- eyJ AKIA a://a: a@"),
  ...["password ", "password: |\n", "tokens = [", "Bearer ", "Authorization: ", "curl -u "],
  ...[
    "-----BEGIN PRIVATE KEY-----",
    "-----END PRIVATE KEY-----",
    "<password>",
    "machine a ",
    "Authorization",
    "password=[[ ",
    "user ",
  ],
];

const MARKDOWN = [
  ...words("** __ ~~ `` ``` ~~~ ![ ]( [a](b) [a][b] [^a] http:// http://a.b www. <b> <textarea>"),
  ...words("<script> <details> <table> <img <svg> |a |-"),
  ...[
    "> ",
    "> a\n",
    "> [!NOTE]\n",
    "1. ",
    "* ",
    "- [ ] ",
    "[a]: b\n",
    "|a|b|\n|-|-|\n",
    "<a href=",
  ],
  ...["<!-- config-renderer:start -->\n", "<!-- config-renderer:end -->\n"],
];

/** Fragments of syntax and awkward characters, by kind. Each kind is drawn from equally often. */
export const PIECES = [
  SPACES,
  ODD_CHARACTERS,
  PUNCTUATION,
  WORDS,
  COMMENTS,
  CODE,
  SECRETS,
  MARKDOWN,
];
