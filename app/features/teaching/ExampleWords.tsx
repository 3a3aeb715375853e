import type { ReactNode } from "react";
import { store } from "../../session/store";
import { usePage } from "../../ui/parts/hooks";
import { IconButton } from "../../ui/parts/Icon";
import { Prose } from "../../ui/parts/Prose";
import { trySuggestion } from "./catalog";
import type { Example } from "./example";

export function Paragraphs({ about }: Pick<Example, "about">) {
  return about.map((paragraph) => (
    <p key={paragraph} className="about">
      <Prose text={paragraph} />{" "}
    </p>
  ));
}

/** What a sample or a lesson says of its text. `children` are more controls. */
export function ExampleWords({ example, children }: { example: Example; children: ReactNode }) {
  const { title, about, suggestion } = example;
  const isTried = usePage(({ edits }) => !!suggestion.edits && edits.text.toString().includes(suggestion.edits));
  return (
    <section className="lesson" aria-label="About this example">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a small screen, so the keyboard must reach it */}
      <div key={example.id} className="words" tabIndex={0}>
        <h2>{title}</h2> <Paragraphs about={about} />
        <p className="try">
          <b>Try:</b> <Prose text={suggestion.words} />
        </p>
      </div>
      <div className="controls">
        {(suggestion.edits || suggestion.options) && (
          <button type="button" className="outlined" disabled={isTried} onClick={() => trySuggestion(example)}>
            Try it
          </button>
        )}
        {children}
      </div>
    </section>
  );
}

export function SampleWords({ sample, children }: { sample: Example; children?: ReactNode }) {
  return (
    <ExampleWords example={sample}>
      {children}
      <IconButton icon="close" label="Hide this introduction" onClick={() => store.setState({ example: null })} />
    </ExampleWords>
  );
}
