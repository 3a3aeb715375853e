import { useAnswer } from "../../ui/parts/hooks";
import { Modal } from "../../ui/parts/Modal";
import { Prose } from "../../ui/parts/Prose";

interface Line {
  usage: string;
  summary: string;
}

const PATHS: Line[] = [
  { usage: 'server.port   aliases."."', summary: "Keys, spelled as in TOML." },
  { usage: "fruit[0].variety[-1]", summary: "An element; a negative index counts from the end." },
  { usage: 'sink[name="file"].level', summary: "Every table of the array whose key has that value." },
  {
    usage: 'deps[="rich"]   deps[~="flask"]',
    summary: "Every element with that value; every string that starts with that word.",
  },
  { usage: "dependencies.*   bin[*].name", summary: "Every child." },
  { usage: ".", summary: "The document." },
];

const KEYS: Line[] = [
  { usage: "Ctrl+Space", summary: "Lists commands and paths. Tab takes the first; the arrows and Enter take another." },
  { usage: "Ctrl+/", summary: "Comments a line out, or back in." },
  { usage: "Ctrl+Z", summary: "Takes back a line, whether you typed it or a button wrote it." },
];

function Lines({ title, lines }: { title: string; lines: readonly Line[] }) {
  return (
    <>
      <h3>{title}</h3>
      <dl className="reference">
        {lines.map(({ usage, summary }) => (
          <div key={usage}>
            <dt>{usage}</dt>
            <dd>
              <Prose text={summary} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

export function ReferenceDialog() {
  const commands = useAnswer("commands", null);
  return (
    <Modal title="The edit script">
      <p>
        <Prose text="One command a line. Keys and values are TOML, so strings need quotes. `#` starts a comment. A line that fails is skipped, and the rest still run." />
      </p>
      <Lines title="Commands" lines={commands ?? []} />
      <Lines title="Paths" lines={PATHS} />
      <Lines title="Keys" lines={KEYS} />
    </Modal>
  );
}
