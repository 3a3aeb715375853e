const words = (text: string): string[] => text.trim().split(/\s+/);

/** Small valid documents that between them use all of TOML's syntax. */
export const TOML_SEEDS: readonly string[] = [
  `#:schema app.json
# Banner

title = "demo" # beside
# above
port  = 0x1F_90

[server] # header
  host = 'local'
  # old = 1

[server.tls]
  on = true
`,
  String.raw`basic = "tab\t quote\" slash\\ \u00e9 \U0001F600 é 😀"
literal = 'C:\temp\"x"'
multi = """
one \
   two ""quoted"" """""
raw = '''
it's ''here'' \n'''
empty = ["", '', """""", '''''']
`,
  `ints = [0, +7, -0, 1_000, 0xdead_BEEF, 0o17, 0b1_01, 9007199254740993]
edge = [9223372036854775807, -9223372036854775808, 0x7fffffffffffffff]
floats = [1.0, -0.0, 6.02e+23, 1E-0_7, 3_1.4_1, inf, -inf, +nan]
`,
  `moment = 2024-02-29T23:59:59.123456789-08:00
utc = 2000-01-31 00:00:00z
local = 1999-12-31t12:30:45
day = 2023-02-28 # date
time = [07:08:09.5, 19:50:00]
`,
  String.raw`new = "\e[0m \x41"
short = [07:08, 2024-01-02T03:04Z]
table = {
  # lead
  a = 1, # one
  b.c = { d = 2, },
}
`,
  `a.b.c = 1
a . "b" . 'd' = 2
"" = 0
"x.y".1 = 3
3.14 = "pi"
true = false
__proto__.constructor = 4

[ a . b . e ]
f.g = 5
`,
  `[[shape]]
name = "ring"

[shape.size]
r = 2

# about the points
[[shape.point]]
x = 1

[[shape.point]]
x = 2 # last

[other]

[[shape]]
name = "dot"
`,
  "[x.y.z]\nw = 1\n\n# late parent\n[x]\nv.u = 2\n\n[q]\n[x.y]\nt = {}\n[x.v.s]\n",
  "[[a.b.rows]]\nn = 1\n\n[a]\n# late\nb.y = 2\nz = 3\n",
  `list = [ # open
  # heading
  "b", # first

  # above a
  'a',
  [1, [2, []]],
  { k = "v", n.m = [{ o = 1 }] } # no comma
  # dangling
  # "c",
]
lead = [ 3
       , 1 # one
       , 2
       ]
`,
  `[package]
name = "demo"
edition.workspace = true

# Runtime
[dependencies]
# Keep sorted
zeta = "1"
alpha = { version = "2", features = ["x", "a"] } # pinned

# Optional
mid.version = "3"
mid.optional = true
bin = [{ name = "b" }, { name = "a" }]
# [features]
# full = []
## wide = [
##   1,
## ]

# [[bench]]
# name = 'b'
`,
  "\uFEFF\tb=1\r\n\ta={c=[1,2,],d={}}\t#é\r\n\r\n\r\n[t]\r\n#end",
];

export const TOML_TOKENS: readonly string[] = [
  ...words(String.raw`
    [ ] [[ ]] { } , . = # " ' """ ''' \ \u \U \x \e \n \" \uD800 \U00110000 \u0000
    _ - + : 0 00 1 60 24 29 0x 0o 0b e E .5 e400 T Z +00:00 -24:00 inf nan true false a b a.b "a" 'b' [] {} [a] [[a]]
    2023-02-29 1900-02-29 23:59:60 9223372036854775808 __proto__ constructor é 😀
  `),
  ...[
    " ",
    "\t",
    "\n",
    "\r",
    "\r\n",
    "\\\n",
    " # c\n",
    "\0",
    "\x1b",
    "\x7f",
    "\x85",
    "\xa0",
    "\u2028",
    "\uFEFF",
    "\uD800",
  ],
];

export const PATH_SEEDS: readonly string[] = [
  ...words(String.raw`
    . a server.tls.on a."b".'d' "".x "x.y".1 "\u00e9\t" 3.14 __proto__.constructor
    shape[0].point[-1].x shape[name="ring"].size shape[*].name shape[0].point[x=2] *.* a.*[10][0]
    list[="b"] list[~="B"] .list[@="b"] list[=[1,[2,[]]]] shape[name~="ring"]
  `),
  ` a . "b c" `,
  `shape[ 'name' = 'dot' ]`,
];

export const PATH_TOKENS: readonly string[] = [
  ...TOML_TOKENS,
  ...words(`* [*] [0] [-1] [-0] [1e3] [a=1] [a="b"] [=1] ~= ..`),
];

/** Script lines, in which PATH, KEY and VALUE stand for parts that fit the document. */
export const SCRIPT_SEEDS: readonly string[] = [
  ...["", " verbatim", " as table", " as dotted", " as inline"].map((tail) => `set PATH = VALUE${tail}`),
  ...["", " sorted", " fit", " before KEY", " after KEY"].map((tail) => `set PATH.KEY = VALUE${tail}`),
  "set PATH.KEY.KEY = VALUE # deep",
  ...[
    ...["", " sorted", " fit", " unique", " as table", " as inline"].map((tail) => `append PATH = VALUE${tail}`),
    "insert PATH[0] = VALUE",
    "insert PATH[-1] = VALUE",
  ],
  ...["", " keep-comments", " keep-empty", " prune"].map((tail) => `remove PATH${tail}`),
  ...["disable PATH", "disable PATH\nenable *", "enable PATH.*", "enable PATH.KEY", "enable PATH[-1]"],
  ...["remove PATH[=VALUE]", 'set PATH[~="a"] = VALUE', "insert PATH[=VALUE] = VALUE"],
  ...["rename PATH to KEY", "move PATH to PATH.KEY", "move PATH before PATH", "move PATH after PATH"],
  ...["", " by KEY", " first KEY, KEY", " across-groups", " natural", " deep"].map((tail) => `sort PATH${tail}`),
  ...words("inline table dotted").map((form) => `convert PATH to ${form}`),
  ...words("basic literal multi-basic multi-literal decimal hex octal binary one-line multi-line").map(
    (style) => `style PATH ${style}`,
  ),
  "style PATH multi-line 2",
  ...['above = "one\\ntwo = 2"', 'beside = "note"', 'above = ""', 'beside = ""'].map((tail) => `comment PATH ${tail}`),
  "merge PATH = '''\n# new\nKEY = [1] # one\n[KEY.sub]\nx = 1\n[[rows]]\n''' append-arrays",
  "merge PATH = 'KEY = { y = 2 }'",
  "merge PATH = '''\n# lead\nKEY = [1]\nz = 1''' keep-existing append-arrays",
  ...["format", "format align-equals align-comments", "format indent-arrays 4 indent-tables tab indent-keys 1"],
  ...['note PATH above = "Title\\n\\n"', 'note PATH below = "" replacing "\\n"', 'note PATH beside = " #x"'],
  ...[
    "blank PATH above 2",
    "blank PATH below 0",
    "space PATH indent tab after-equals 0",
    'substitute PATH "a" with "\\\\"',
  ],
  ...["style PATH literal-key", "style PATH trailing-comma", "style PATH no-header", "move PATH after PATH alone"],
  ...['directive schema = "x"', 'directive schema = ""', "sort PATH last KEY", 'remove PATH[@="a"]', "set PATH = $V"],
  ...["set PATH.KEY = VALUE if-present", "enable PATH.KEY if-present", "move PATH.KEY to PATH.KEY if-present"],
];

export const SCRIPT_VALUES: readonly string[] = [
  ...words(String.raw`1 -5 0xFF 2.5 nan true "text" 'C:\dir' "a\nb'''" "" 2024-05-06 07:08:09 [] {} [1,"a"] [[1],[2]]`),
  '{ name = "ring", x = 1 }',
  "{ a.b = 1, c = { d = [] } }",
  '[{ name = "dot" }, { x = 2, sub = { y = 3 } }]',
  "[\n  1, # one\n  2,\n]",
  '"""\ntwo\nlines"""',
  "{\n  a = 1, # one\n}",
];

export const SCRIPT_TOKENS: readonly string[] = [...PATH_TOKENS, ...new Set(words(SCRIPT_SEEDS.join(" ")))];
