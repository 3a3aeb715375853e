import { type ChangeEvent, type FormEvent, type KeyboardEvent, useLayoutEffect, useRef, useState } from "react";
import type { Prompt } from "../../shared/protocol";
import { ask } from "../../state/engine";
import { useAnswer } from "../hooks";
import { Prose } from "../parts/Prose";

interface Props {
  label: string;
  prompt: Prompt;
  onWrite(line: string): void;
  onClose(): void;
}

const KEY_LABELS: Partial<Record<Prompt["command"], string>> = { rename: "New key", move: "New path", sort: "By key" };

/** Enter applies the form here too, as it does in a field of one line. */
function applyOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

/** Asks for what an action needs, and shows the line that it will write. */
export function PromptForm({ label, prompt, onWrite, onClose }: Props) {
  const [typed, setTyped] = useState<Partial<Prompt>>({});
  const [problem, setProblem] = useState("");
  const filled = { ...prompt, ...typed };
  const line = useAnswer("promptLine", filled);
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    const first = form.current?.querySelector<HTMLInputElement | HTMLTextAreaElement>("input, textarea");
    first?.focus();
    first?.select();
  }, []);

  const isComment = prompt.command === "above" || prompt.command === "beside";
  const submit = async (event: FormEvent) => {
    event.preventDefault();
    const tried = await ask("tryPrompt", filled);
    if (!tried) return;
    if (tried.problem) return setProblem(tried.problem);
    onWrite(tried.line);
    onClose();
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
      <code className="line">{line}</code>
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
        {filled.value !== undefined && !isComment && (
          <label title="Otherwise the value is read as TOML, such as 42, true or [1, 2]">
            <input
              type="checkbox"
              checked={!!filled.asText}
              onChange={({ target }) => setTyped({ ...typed, asText: target.checked })}
            />
            The value is a string
          </label>
        )}
      </div>
    </form>
  );
}
