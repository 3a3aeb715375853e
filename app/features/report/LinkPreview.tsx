import type { Snapshot } from "../../repro/snapshot";
import { textsOf } from "../../repro/texts";
import "./link-preview.css";

/** The browser lays out only the pieces in view, so that a text of any length can be shown whole. */
const PIECE = /(?:[^\n]*\n|[^\n]+){1,100}/g;

function WholeText({ text }: { text: string }) {
  return (
    <pre className="sample">
      {[...text.matchAll(PIECE)].map(({ 0: piece, index }) => (
        <span key={index}>{piece}</span>
      ))}
    </pre>
  );
}

/** Everything that a link to the snapshot would hold, with nothing cut short. */
export function LinkPreview({ snapshot }: { snapshot: Snapshot }) {
  const { options, tab, example, exercise, report, engine } = snapshot;
  const settings = [
    `TOML ${options.version}`,
    `the policy ${options.policy}`,
    `the open tab (${tab})`,
    `the tool${snapshot.report.fault ? " and finding" : ""} chosen in Compare`,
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
        {textsOf(snapshot)
          .filter(({ text }) => text)
          .map(({ label, text }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                <WholeText text={text} />
              </dd>
            </div>
          ))}
      </dl>
      <p className="quiet">And these settings: {settings.filter(Boolean).join(", ")}. There is nothing else.</p>
    </section>
  );
}
