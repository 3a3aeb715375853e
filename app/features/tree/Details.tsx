import { Icon } from "../../ui/parts/Icon";
import { Prose } from "../../ui/parts/Prose";
import { PromptForm } from "./PromptForm";
import { openMenu } from "./row-menu";
import { useTree } from "./state";

/** The selected node: what it is, what can be done to it, and why it is where it is. */
export function Details() {
  const details = useTree((state) => state.details);
  const form = useTree((state) => state.form);
  if (!details) return null;
  const { title, summary, note, explanation, forms } = details;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className={form && !note ? "details with-form" : "details"} aria-label="Selected node" tabIndex={0}>
      <div className="title">
        <h2>{title}</h2>
        {!note && !form && (
          <button
            type="button"
            className="outlined"
            aria-haspopup="menu"
            onClick={({ currentTarget }) => openMenu(currentTarget.getBoundingClientRect())}
          >
            Actions
            <Icon name="down" />
          </button>
        )}
      </div>
      <p className="quiet">{summary}</p>
      {note ? <p className="remark">{note}</p> : form && <PromptForm key={form.label} form={form} />}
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
