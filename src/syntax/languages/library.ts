// Programming languages whose tokens come from highlight.js. A row adds how comments begin.
import { delimited, heredoc } from "../multiline.ts";
import type { BlockComment, Language, Library, Rules } from "../syntax.ts";
import * as common from "./common.ts";

const { ASSIGNMENT, beginning, FUNCTION_CALL } = common;

const javascript: Library[string] = () => import("highlight.js/lib/languages/javascript");
// JSX is read as XML.
const xml: Library[string] = () => import("highlight.js/lib/languages/xml");

function program(library: Library, markers: string[], more: Partial<Rules> = {}): Rules {
  const setting = beginning(ASSIGNMENT, FUNCTION_CALL);
  return {
    markers,
    library,
    values: "quoted",
    grammar: [],
    setting,
    steps: common.FUNCTION_OR_BRANCH,
    ...more,
  };
}

/** `statement` is a shape of the language's own, beside those that all of C's family have. */
function likeC(library: Library, statement: RegExp, markers = ["//"]): Rules {
  const setting = beginning(
    ASSIGNMENT,
    FUNCTION_CALL,
    /(?:\} *)?(?:else )?(?:if|for|while|switch|catch)\s*\(.*[{);]$|\} *else *\{$/,
    /(?:return|break|continue|throw|await)\b.*[;({)]$|[\w.]+(?:\+\+|--);$/,
    statement,
  );
  return program(library, markers, { block: common.STAR_BLOCK, setting });
}

const block = (open: RegExp, sample: string): BlockComment => ({
  sample,
  open,
  close: () => sample.split(" ")[1],
});

const SCRIPT =
  /(?:export\s+)?(?:const|let|var)\s+[\w${[].*=|import\s.*["'];?$|(?:async\s+)?function\b.*\{$|["']?[\w-]+["']?:\s.*[,{[]$|["'].*["'],$/;
const DECLARATION =
  /#\s*(?:include|define|undef|pragma|if|ifn?def|else|endif)\b|(?:[\w*]+\s+){1,4}\**\w+(?:\[\w*\])?\s*(?:=.*[;{]|\(.*\)\s*[;{])$|\{.*\},$/;
const lisp = (library: Library): Rules =>
  program(library, [";;", ";"], {
    steps: common.LISP_FUNCTION,
    setting: /^\([^\s()]+(?:\s.*[)\]}"]|\)+)$|^\([a-z]+[-/!.]/,
  });

export const LIBRARY_LANGUAGES: Language[] = [
  {
    name: "javascript",
    aliases: ["js", "jsx", "node", "bun", "gjs", "zx"],
    files: "*.js *.mjs *.cjs *.jsx",
    rules: () => likeC({ javascript, xml }, SCRIPT),
  },
  {
    name: "typescript",
    aliases: ["ts", "tsx", "deno"],
    files: "*.ts *.mts *.cts *.tsx",
    rules: () =>
      likeC({ typescript: () => import("highlight.js/lib/languages/typescript"), xml }, SCRIPT),
  },
  {
    name: "qml",
    files: "*.qml",
    rules: () =>
      likeC(
        // The library's own grammar takes any `id:` for the start of a string.
        { javascript },
        beginning(
          SCRIPT,
          /[a-z][\w.]*:\s+(?:\S+$|["'].*["']$|.*[(?])|[A-Z][\w.]+ \{$|(?:readonly )?property \w+ \w+:|import [A-Z]/,
        ),
      ),
  },
  {
    name: "c",
    aliases: ["h", "cpp", "c++"],
    files: "*.c *.h *.cc *.cpp *.hpp *.keymap",
    // C++'s grammar reads C too, and knows raw strings.
    rules: () => likeC({ cpp: () => import("highlight.js/lib/languages/cpp") }, DECLARATION),
  },
  {
    name: "glsl",
    files: "*.glsl *.frag *.vert",
    rules: () => likeC({ glsl: () => import("highlight.js/lib/languages/glsl") }, DECLARATION),
  },
  {
    name: "go",
    aliases: ["golang"],
    files: "*.go",
    rules: () =>
      likeC(
        { go: () => import("highlight.js/lib/languages/go") },
        /(?:func|if|for|type)\s.*\{$|"\S+"$/,
      ),
  },
  {
    name: "rust",
    aliases: ["rs"],
    files: "*.rs *.ron",
    rules: () =>
      likeC(
        { rust: () => import("highlight.js/lib/languages/rust") },
        /(?:let|use|pub|fn|mod)\s.*[;{]$|\w+!\(|#\[/,
        [
          "//!",
          "//",
        ],
      ),
  },
  {
    name: "swift",
    files: "*.swift",
    rules: () =>
      likeC(
        { swift: () => import("highlight.js/lib/languages/swift") },
        /(?:let|var)\s+\w+.*=|import [A-Z]\w+$/,
      ),
  },
  {
    name: "protobuf",
    aliases: ["proto"],
    files: "*.proto",
    rules: () =>
      likeC(
        { protobuf: () => import("highlight.js/lib/languages/protobuf") },
        /[\w. <>,]+=\s*\d+.*;$/,
      ),
  },
  {
    name: "scss",
    aliases: ["less"],
    files: "*.scss *.less",
    rules: () =>
      likeC(
        { scss: () => import("highlight.js/lib/languages/scss") },
        /\$?[\w-]+\s*:.*;$|[^{}]+\{$|@\w+\s.*;$/,
      ),
  },
  {
    name: "ruby",
    aliases: ["rb"],
    files: "*.rb *.gemspec *.rake Gemfile Rakefile Vagrantfile irbrc pryrc",
    rules: () =>
      program({ ruby: () => import("highlight.js/lib/languages/ruby") }, ["#"], {
        block: block(/^=begin\b/, "=begin =end"),
        setting: beginning(
          ASSIGNMENT,
          FUNCTION_CALL,
          /[a-z][\w.]*\s+(?:["'].*["']|:\w+)(?:,.*| do.*)?$/,
        ),
      }),
  },
  {
    name: "perl",
    aliases: ["pl"],
    files: "*.pl *.pm latexmkrc urxvt/ext/*",
    rules: () =>
      program({ perl: () => import("highlight.js/lib/languages/perl") }, ["#"], {
        multiline: heredoc(/^[^#]*?<<~?["']?([A-Za-z_]\w*)["']?\s*[;,).]/),
        setting: beginning(ASSIGNMENT, FUNCTION_CALL, /(?:my|our|use|print|printf|return)\s.*;$/),
      }),
  },
  {
    name: "haskell",
    aliases: ["hs", "runhaskell"],
    files: "*.hs xmobarrc",
    rules: () =>
      program({ haskell: () => import("highlight.js/lib/languages/haskell") }, ["-- |", "--"], {
        block: block(/^\{-(?!#)/, "{- -}"),
        setting: beginning(
          ASSIGNMENT,
          /import\s+(?:qualified\s+)?[A-Z]|,\s*(?:\(|\w+\s*=)|\w+ :: /,
        ),
      }),
  },
  {
    name: "scheme",
    aliases: ["guile", "racket", "query"],
    files: "*.scm *.ss *.rkt guile",
    rules: () => ({
      ...lisp({ scheme: () => import("highlight.js/lib/languages/scheme") }),
      block: block(/^#\|/, "#| |#"),
    }),
  },
  {
    name: "clojure",
    aliases: ["clj", "edn", "bb"],
    files: "*.clj *.cljs *.cljc *.edn *.bb",
    rules: () => lisp({ clojure: () => import("highlight.js/lib/languages/clojure") }),
  },
  {
    name: "fennel",
    aliases: ["fnl"],
    files: "*.fnl",
    // It takes its strings, comments and keywords from Clojure.
    rules: () => lisp({ clojure: () => import("highlight.js/lib/languages/clojure") }),
  },
  {
    name: "applescript",
    aliases: ["osascript"],
    files: "*.applescript *.scpt",
    rules: () =>
      program(
        { applescript: () => import("highlight.js/lib/languages/applescript") },
        ["--", "#"],
        {
          block: block(/^\(\*/, "(* *)"),
          setting:
            /^(?:tell application|set \w+ to|do shell script|display dialog|keystroke) ["({]/,
        },
      ),
  },
  {
    name: "autohotkey",
    aliases: ["ahk"],
    files: "*.ahk",
    rules: () =>
      program({ autohotkey: () => import("highlight.js/lib/languages/autohotkey") }, [";"], {
        block: common.STAR_BLOCK,
        multiline: delimited([{ open: /^\s*\([^()]*$/, close: /^\s*(\))/g }]),
        values: "word",
        setting: beginning(ASSIGNMENT, FUNCTION_CALL, /\S+(?: & \S+)?::|#[A-Z]\w+|[A-Z]\w+, \S+$/),
      }),
  },
  {
    name: "batch",
    aliases: ["bat", "cmd", "dos", "dosbatch"],
    files: "*.bat *.cmd",
    rules: () =>
      program(
        { dos: () => import("highlight.js/lib/languages/dos") },
        "@REM @rem REM Rem rem ::".split(" "),
        {
          values: "word",
          setting: /^@?(?:set "?\w+=|(?:call|start|cd|del|copy|if|echo) .*[%\\]|doskey \w+=)/i,
        },
      ),
  },
  {
    name: "sql",
    aliases: ["sqlite", "psql"],
    files: "*.sql psqlrc sqliterc",
    rules: () =>
      program({ sql: () => import("highlight.js/lib/languages/sql") }, ["--"], {
        block: common.STAR_BLOCK,
        multiline: delimited([{ open: /\$\$/, close: /(\$\$)/g }], /'[^']*'|--.*/),
        values: "word",
        setting:
          /^(?:[A-Z]{3,}\s.*;$|(?:SELECT|FROM|WHERE|CREATE|INSERT|ALTER|DROP)\s|[\\.][a-z]+\b)/,
      }),
  },
];
