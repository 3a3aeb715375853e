// The ids and titles of the examples. Their texts are in features/teaching/, and load on demand.

export const SAMPLE_TITLES = {
  welcome: "Edit TOML, keep the rest",
  cargo: "A Cargo manifest",
  pyproject: "A pyproject",
  gradle: "A Gradle version catalog",
  logger: "A logger's sinks",
};

const TOML_ITSELF = {
  "keys-and-values": "Keys and values",
  types: "Every value has a type",
  arrays: "Arrays",
  tables: "Tables",
  "root-keys": "Why root keys come first",
  "nested-tables": "Tables inside tables",
  "dotted-keys": "Dotted keys",
  "inline-tables": "Inline tables",
  "three-ways": "Three ways to write a table",
  "defining-twice": "Nothing is defined twice",
  "arrays-of-tables": "Arrays of tables",
  "nested-arrays": "Nested and interleaved arrays",
  strings: "Four kinds of string",
  "numbers-and-dates": "Numbers and dates",
  "common-mistakes": "Common mistakes",
  "what-1.1-adds": "What TOML 1.1 adds",
  "from-data": "From data to TOML",
};

const EDITING = {
  "typing-in-result": "Typing in Result",
  "editing-in-the-tree": "Editing in the tree",
  edits: "Editing by command",
  "picking-elements": "Picking elements of an array",
  "adding-in-order": "Adding in the right place",
  "who-owns-a-comment": "Who owns a comment",
  "disable-and-enable": "Commenting out, and back in",
  rearranging: "Sorting and renaming",
  merging: "Merging an override file",
};

const entriesOf = (part: string, titles: Record<string, string>) =>
  Object.entries(titles).map(([id, title]) => ({ id, title, part }));

export const COURSE = [
  ...entriesOf("Part 1: TOML itself", TOML_ITSELF),
  ...entriesOf("Part 2: Editing with tomlens", EDITING),
];

/** Whether the `example` of some work is a lesson, which makes that work an attempt at it. */
export const isLesson = (example: string | null): example is string => COURSE.some(({ id }) => id === example);
