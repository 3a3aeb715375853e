import { type ChangeEvent, type FormEvent, type KeyboardEvent, useLayoutEffect, useRef, useState } from "react";
import { ask } from "../../session/client/engine";
import { addEdit } from "../../session/editing";
import { useAnswer } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import type { OptionWord, Prompt } from "../../worker/protocol";
import { selectAdded } from "./tree";

interface Props {
  label: string;
  prompt: Prompt;
  onClose(): void;
}

const KEY_LABELS: Partial<Record<Prompt["command"], string>> = { rename: "New key", move: "New path", sort: "By key" };

const WORD_LABELS: Record<OptionWord, string> = {
  fit: "Put it in order, if the others are",
  unique: "Only if it is not there yet",
  natural: "Naturally, with 2 before 10",
};

function Option({ label, isOn, onSwitch }: { label: string; isOn: boolean; onSwitch(isOn: boolean): void }) {
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={({ target }) => onSwitch(target.checked)} />
      {label}
    </label>
  );
}

/** Enter applies the form here too, as it does in a field of one line. */
function applyOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

/** Asks for what an action needs, and shows the line that it will write. */
export function PromptForm({ label, prompt, onClose }: Props) {
  const [typed, setTyped] = useState<Partial<Prompt>>({});
  const [problem, setProblem] = useState("");
  const filled = { ...prompt, ...typed };
  const written = useAnswer("promptLine", filled);
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    const first = form.current?.querySelector<HTMLInputElement | HTMLTextAreaElement>("input, textarea");
    first?.focus();
    first?.select();
  }, []);
  // In a low pane the refusal would be out of sight.
  useLayoutEffect(() => {
    if (problem) form.current?.querySelector(".buttons")?.scrollIntoView({ block: "nearest" });
  }, [problem]);

  const isComment = prompt.command === "above" || prompt.command === "beside";
  const submit = async (event: FormEvent) => {
    event.preventDefault();
    const tried = await ask("tryPrompt", filled);
    if (!tried) return;
    if (tried.problem) return setProblem(tried.problem);
    addEdit(tried.line);
    onClose();
    if (tried.adds) void selectAdded(tried.adds);
  };
  const typing = (name: "key" | "value") => ({
    value: filled[name],
    spellCheck: false,
    autoCapitalize: "off",
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      setTyped({ ...typed, [name]: target.value }),
  });
  const field = (name: "key" | "value", words: string) =>
    filled[name] !== undefined && (
      <label className="field">
        {words}
        <input {...typing(name)} />
      </label>
    );

  return (
    <form
      ref={form}
      className="prompt"
      aria-label={label}
      onSubmit={submit}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      {field("key", KEY_LABELS[prompt.command] ?? "Key")}
      {prompt.command === "above" ? (
        <label className="field">
          Comment (Shift+Enter for a new line)
          <textarea rows={3} onKeyDown={applyOnEnter} {...typing("value")} />
        </label>
      ) : (
        field("value", isComment ? "Comment" : "Value")
      )}
      <div className="options">
        {filled.value !== undefined && !isComment && (
          <Option
            label="The value is a string"
            isOn={filled.asText ?? (!!filled.value && !!written?.isQuoted)}
            onSwitch={(asText) => setTyped({ ...typed, asText })}
          />
        )}
        {Object.entries(filled.words ?? {}).map(([word, isOn]) => (
          <Option
            key={word}
            label={WORD_LABELS[word as OptionWord]}
            isOn={isOn}
            onSwitch={(isNowOn) => setTyped({ ...typed, words: { ...filled.words, [word]: isNowOn } })}
          />
        ))}
      </div>
      <code className="line">{written?.line}</code>
      {problem && (
        <p className="bad" role="alert">
          <Prose text={problem} />
        </p>
      )}
      <div className="buttons">
        <button type="submit" className="primary">
          Apply
        </button>
        <button type="button" className="outlined" onClick={onClose}>
          Cancel
        </button>
      </div>
    </form>
  );
}
