import { useEffect, useLayoutEffect, useRef } from "react";
import { watch } from "../../session/store";
import { usePage } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { showReference } from "./reference";
import "./reference.css";
import { useAnswer } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";

interface Line {
  usage: string;
  summary: string;
}

const PATHS: Line[] = [
  { usage: 'server.port   aliases."."', summary: "Keys, spelled as in TOML. A leading dot is allowed." },
  { usage: "fruit[0].variety[-1]", summary: "An element; a negative index counts from the end." },
  { usage: 'sink[name="file"].level', summary: "Every table of the array whose key has that value." },
  { usage: 'deps[="rich"]', summary: "Every element with that value." },
  { usage: 'deps[@="flask"]', summary: "Every string that starts with that whole name, such as `flask>=2`." },
  { usage: 'deps[~="zope"]', summary: "Every string that starts with that word, such as `zope.event` too." },
  { usage: "dependencies.*   bin[*].name", summary: "Every child." },
  { usage: ".", summary: "The document." },
];

const KEYS: Line[] = [
  { usage: "Ctrl+Space", summary: "Lists commands and paths. Tab takes the first; the arrows and Enter take another." },
  { usage: "Ctrl+/", summary: "Comments a line out, or back in." },
  { usage: "Ctrl+Z", summary: "Takes back a line, whether you typed it or a button wrote it." },
];

function Lines({ title, lines, current }: { title: string; lines: readonly Line[]; current?: Line }) {
  return (
    <>
      <h3>{title}</h3>
      <dl>
        {lines.map((line) => (
          <div key={line.usage} aria-current={line === current || undefined}>
            <dt>{line.usage}</dt>
            <dd>
              <Prose text={line.summary} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function close(): void {
  showReference(false);
  document.querySelector<HTMLElement>(".opens-reference")?.focus();
}

/** The first word of the line of the script that the cursor is on. */
const useTypedWord = (): string | undefined =>
  usePage(({ edits: { text }, editsCursor }) =>
    editsCursor === null ? undefined : /[a-z-]+/.exec(text.lineAt(Math.min(editsCursor, text.length)).text)?.[0],
  );

export default function ReferencePane() {
  const { commands = [], generalWords = [] } = useAnswer("commands", null) ?? {};
  const word = useTypedWord();
  const current = commands.find(({ usage }) => usage.split(" ")[0] === word);
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (current?.usage) body.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [current?.usage]);
  useEffect(() => {
    // Someone who has gone on to type a command keeps the focus there.
    if (document.activeElement?.matches(".opens-reference")) body.current?.focus();
    // The tab that was asked for is behind it.
    return watch(["tab"], () => showReference(false));
  }, []);
  return (
    <section className="pane" aria-label="Reference" onKeyDown={({ key }) => key === "Escape" && close()}>
      <div className="bar">
        <h2>Reference</h2>
        <span className="note">the edit script</span>
        <IconButton icon="close" label="Close the reference" onClick={close} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div ref={body} className="reference" tabIndex={0}>
        <p>
          <Prose text="One command a line. Keys and values are TOML, so strings need quotes. `#` starts a comment. A line that fails is skipped, and the rest still run." />
        </p>
        <Lines title="Commands" lines={commands} current={current} />
        <Lines title="In any command" lines={generalWords} />
        <Lines title="Paths" lines={PATHS} />
        <Lines title="Keys" lines={KEYS} />
      </div>
    </section>
  );
}
