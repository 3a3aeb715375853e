import type { Snapshot } from "../../repro/snapshot";
import { storedTexts } from "../../repro/texts";
import { splitLines } from "../../shared/text-lines";
import { count } from "../../shared/wording";
import "./link-preview.css";

/** The browser lays out only the pieces in view, so that a text of any length can be shown whole. */
const PIECE = /(?:[^\n]*\n|[^\n]+){1,100}/g;

/** What shows of a long text. A text is folded only where that hides more than it shows. */
const START = { lines: 10, characters: 1000 };

function WholeText({ text }: { text: string }) {
  return (
    <pre className="sample">
      {[...text.matchAll(PIECE)].map(({ 0: piece, index }) => (
        <span key={index}>{piece}</span>
      ))}
    </pre>
  );
}

/** The first lines of a long text, with the rest one click away. */
function FoldedText({ text }: { text: string }) {
  const lines = splitLines(text);
  if (lines.length <= 2 * START.lines && text.length <= 2 * START.characters) return <WholeText text={text} />;
  const start = lines.slice(0, START.lines).join("").slice(0, START.characters);
  const rest = text.slice(start.length);
  return (
    <>
      <WholeText text={start} />
      <details>
        <summary>Show the rest: {count(splitLines(rest).length, "more line")}</summary>
        <WholeText text={rest} />
      </details>
    </>
  );
}

/** Everything that a link to the snapshot would hold, with nothing left out. */
export function LinkPreview({ snapshot }: { snapshot: Snapshot }) {
  const { options, tab, example, exercise, report, engine } = snapshot;
  const settings = [
    `TOML ${options.version}`,
    `the policy ${options.policy}`,
    `the open tab (${tab})`,
    "the cursor's position",
    example && `the lesson ${example}`,
    exercise?.checksComments && "that the exercise checks comments",
    exercise && exercise.goalView !== "hidden" && `that the exercise shows its goal (${exercise.goalView})`,
    `the result that a report is about (${report.about})`,
    report.fault && `the chosen finding (${report.fault.kind})`,
    `tomlens ${engine}`,
  ];
  return (
    <section className="link-preview" aria-label="What the link will hold">
      <h3>What the link will hold</h3>
      <dl>
        {storedTexts(snapshot)
          .filter(({ text }) => text)
          .map(({ label, text }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                <FoldedText text={text} />
              </dd>
            </div>
          ))}
      </dl>
      <p className="quiet">And these settings: {settings.filter(Boolean).join(", ")}. There is nothing else.</p>
    </section>
  );
}
