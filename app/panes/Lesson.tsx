import { exampleAfter, findExample, openExample, tryExample } from "../examples/catalog";
import { store } from "../state/store";
import { usePage } from "./hooks";
import { IconButton } from "./parts/Icon";
import { Prose } from "./parts/Prose";

/** The words that go with the open example. */
export function Lesson() {
  const example = usePage((state) => findExample(state.example));
  const isTried = usePage(
    ({ edits }) => !!example?.attempt.edits && edits.text.toString().includes(example.attempt.edits),
  );
  if (!example) return null;
  const { title, about, attempt } = example;
  const next = exampleAfter(example);
  return (
    <section className="lesson" aria-label="About this example">
      <div className="words">
        <h2>{title}</h2> <Prose text={about} />
        <p>
          <b>Try:</b> <Prose text={attempt.words} />
        </p>
      </div>
      <div className="controls">
        {(attempt.edits || attempt.options) && (
          <button type="button" className="outlined" disabled={isTried} onClick={() => tryExample(example)}>
            Try it
          </button>
        )}
        {next && (
          <button type="button" title={next.title} onClick={() => openExample(next)}>
            Next lesson
          </button>
        )}
        <IconButton icon="close" label="Hide these words" onClick={() => store.setState({ example: null })} />
      </div>
    </section>
  );
}
