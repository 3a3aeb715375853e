import { StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { type Tag, tagHighlighter, tags } from "@lezer/highlight";

// Colouring must keep up with typing and scrolling, so it cannot wait for the engine. It judges nothing.

interface Scan {
  /** The quotes that will close the multi-line string that is open. */
  quotes: string | null;
  brackets: string[];
  expecting: "key" | "value" | "header" | "command" | "path" | "options";
}

const KEY = /^(?:[\w-]+|"(?:[^"\\]|\\.)*"?|'[^']*'?)/;
const STRING = /^(?:"(?:[^"\\]|\\.)*"?|'[^']*'?)/;
const NUMBER_OR_DATE = /^(?:\d{4}-\d\d-\d\d \d[\w:.+-]*|[+-]?(?:\d[\w:.+-]*|inf\b|nan\b))/;
const SCRIPT_WORDS = `to as by with first last above below beside sorted fit unique prune natural deep verbatim alone replacing
  inline table section dotted across-groups append-arrays if-present (?:before|after|keep|align|indent)(?:-\\w+)?`;
const SCRIPT_WORD = new RegExp(`^(?:${SCRIPT_WORDS.split(/\s+/).join("|")})(?![\\w.[-])`);

function multiLineString(stream: StringStream, scan: Scan): string {
  while (!stream.eol()) {
    if (scan.quotes && stream.match(scan.quotes)) {
      stream.eatWhile(scan.quotes.charAt(0));
      scan.quotes = null;
      break;
    }
    if (stream.next() === "\\" && scan.quotes === '"""') stream.next();
  }
  return "string";
}

function value(stream: StringStream, scan: Scan): string | null {
  if (stream.match(/^(?:"""|''')/)) {
    scan.quotes = stream.current();
    return multiLineString(stream, scan);
  }
  if (stream.match(STRING)) return "string";
  if (stream.match(NUMBER_OR_DATE)) return "number";
  if (stream.match(/^(?:true|false)\b/)) return "bool";
  if (stream.match(/^[\w-]+/)) return null;
  return punctuation(stream, scan);
}

function punctuation(stream: StringStream, scan: Scan): string {
  const mark = stream.next() ?? "";
  if ("[{".includes(mark)) scan.brackets.push(mark);
  else if ("]}".includes(mark)) scan.brackets.pop();
  if (mark === "{" || (mark === "," && scan.brackets.at(-1) === "{")) scan.expecting = "key";
  else if ("=]}".includes(mark)) scan.expecting = "value";
  return "punctuation";
}

function tomlToken(stream: StringStream, scan: Scan): string | null {
  if (scan.quotes) return multiLineString(stream, scan);
  if (stream.eatSpace()) return null;
  if (stream.match(/^#.*/)) return "comment";
  if (scan.expecting === "value") return value(stream, scan);
  if (scan.expecting === "key" && !scan.brackets.length && stream.peek() === "[") scan.expecting = "header";
  if (scan.expecting !== "header") return stream.match(KEY) ? "propertyName" : punctuation(stream, scan);
  if (!stream.match(KEY)) stream.next();
  return "heading";
}

function scriptToken(stream: StringStream, scan: Scan): string | null {
  const { expecting } = scan;
  if (expecting === "key" || expecting === "value") {
    const token = tomlToken(stream, scan);
    const endsValue = token && !scan.quotes && !scan.brackets.length;
    if (endsValue) scan.expecting = "options";
    return token;
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^#.*/)) return "comment";
  if (expecting === "command" && stream.match(/^[\w-]+/)) {
    scan.expecting = stream.current() === "format" ? "options" : "path";
    return "keyword";
  }
  scan.expecting = "options";
  const startsWord = stream.string[stream.pos - 1] === " ";
  if (expecting === "options" && startsWord && stream.match(SCRIPT_WORD)) return "keyword";
  if (stream.match(KEY) || stream.match(/^\[[^\]]*\]?/)) return "propertyName";
  if (stream.next() === "=") scan.expecting = "value";
  return "punctuation";
}

function parser(first: "key" | "command", token: typeof tomlToken, newStatement: RegExp) {
  return {
    startState: (): Scan => ({ quotes: null, brackets: [], expecting: first }),
    token(stream: StringStream, scan: Scan) {
      // A line that can only be a new statement ends a bracket that was left open.
      if (stream.sol() && !scan.quotes && (!scan.brackets.length || stream.match(newStatement, false))) {
        if (scan.brackets.at(-1) !== "{") Object.assign(scan, { brackets: [], expecting: first });
      }
      return token(stream, scan);
    },
    languageData: { commentTokens: { line: "#" } },
  };
}

export const TOML_STATEMENT = /^(?:\[\[?[A-Za-z][\w.-]*\]|[\w.-]+ *=)/;
const tomlParser = parser("key", tomlToken, TOML_STATEMENT);

export const toml = StreamLanguage.define(tomlParser);
export const script = StreamLanguage.define(parser("command", scriptToken, /^[a-z]+ +[\w"'.*]/));

const highlighter = tagHighlighter([
  { tag: tags.comment, class: "tok-comment" },
  { tag: tags.heading, class: "tok-header" },
  { tag: tags.propertyName, class: "tok-key" },
  { tag: tags.string, class: "tok-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "tok-number" },
  { tag: tags.keyword, class: "tok-keyword" },
  { tag: tags.punctuation, class: "tok-punctuation" },
]);

export const highlighting = syntaxHighlighting(highlighter);

/** Reads TOML a token at a time, from the start of a statement, and gives the class of each. */
export function tomlScanner(): (stream: StringStream) => string | null {
  const scan = tomlParser.startState();
  return (stream) => {
    const token = tomlParser.token(stream, scan);
    return token && highlighter.style([tags[token as keyof typeof tags] as Tag]);
  };
}
