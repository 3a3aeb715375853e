import { useState } from "react";
import { addEdit } from "../../session/editing";
import { pointAtRemoval, stopPointing } from "../../session/pointing";
import { usePage } from "../../ui/parts/hooks";
import { Menu } from "../../ui/parts/Menu";
import { Prose } from "../../ui/parts/Prose";
import type { Action, Details as Described, Prompt } from "../../worker/protocol";
import { PromptForm } from "./PromptForm";

export function focusActions(): void {
  document.querySelector<HTMLElement>(".details .buttons button")?.focus();
}

/** The buttons and the form go away once used, and the focus must not go with them. */
function focusTree(): void {
  document.querySelector<HTMLElement>("[role=tree]")?.focus();
}

function write(line: string): void {
  addEdit(line);
  focusTree();
}

function Actions({ details: { actions, sourcePath } }: { details: Described }) {
  const [asked, setAsked] = useState<{ label: string; prompt: Prompt }>();
  const take = (action: Action) => ("line" in action ? write(action.line) : setAsked(action));
  const close = () => {
    setAsked(undefined);
    focusTree();
  };
  if (asked) return <PromptForm {...asked} onClose={close} />;
  const preview = () => {
    if (sourcePath !== undefined) pointAtRemoval(sourcePath);
    return stopPointing;
  };
  const items = actions.map((action) => ({
    label: action.label,
    run: () => take(action),
    ...(action.label === "Remove" && { preview }),
  }));
  return (
    <div className="buttons">
      <Menu label="Actions" className="outlined" items={items} />
    </div>
  );
}

/** The selected node: what it is, what can be done to it, and why it is where it is. */
export function Details() {
  const details = usePage((state) => state.details);
  if (!details) return null;
  const { title, summary, note, explanation, forms } = details;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className="details" aria-label="Selected node" tabIndex={0}>
      <h2>{title}</h2>
      <p className="quiet">{summary}</p>
      {note ? <p className="remark">{note}</p> : <Actions key={title} details={details} />}
      {explanation.map((sentence) => (
        <p key={sentence}>
          <Prose text={sentence} />
        </p>
      ))}
      {forms.length > 0 && (
        <dl className="forms">
          {forms.map(({ label, text }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}
