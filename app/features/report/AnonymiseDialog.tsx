import { useEffect, useMemo, useState } from "react";
import type { Anonymised, Keeping, NeededWord } from "../../repro/anonymised";
import { load } from "../../session/loading";
import { closeDialog, snapshotOf, store } from "../../session/store";
import { count, figure } from "../../shared/wording";
import { Checkbox } from "../../ui/parts/Checkbox";
import { usePage } from "../../ui/parts/hooks";
import { Modal } from "../../ui/parts/Modal";
import { type Anonymising, startAnonymising } from "./anonymising";
import { LinkPreview } from "./LinkPreview";
import { type ProseChoice, ProseQuestion, withoutDescription } from "./ProseQuestion";
import { RealToolAdvice } from "./RealToolAdvice";
import "./anonymise.css";

const MOST_CHANGES_NAMED = 3;

type Search = NeededWord[] | "searching" | "gave up";

/** The worker's latest answer, and what it was asked. */
function useAnonymised(keeping: Keeping) {
  const [worker, setWorker] = useState<Anonymising>();
  const [failure, setFailure] = useState("");
  const [answer, setAnswer] = useState<Anonymised & { keeping: Keeping }>();
  const [search, setSearch] = useState<Search>();
  useEffect(() => {
    const started = startAnonymising(snapshotOf(store.getState()), setFailure);
    setWorker(started);
    return started.close;
  }, []);
  useEffect(() => {
    void worker?.anonymise(keeping).then((made) => made && setAnswer({ ...made, keeping }));
  }, [worker, keeping]);
  const isSearchDue = !search && !!answer?.changes.length;
  useEffect(() => {
    if (!isSearchDue) return;
    setSearch("searching");
    void worker?.neededWords().then((needed) => setSearch(needed ?? "gave up"));
  }, [worker, isSearchDue]);
  return { answer, search, failure };
}

function Verdict({ changes }: { changes: string[] }) {
  const inCompare = usePage(({ report: { about, fault, toolOutput } }) =>
    fault ? "chosen finding, " : about !== "tomlens" || toolOutput !== null ? "verdict in Compare, " : "",
  );
  if (!changes.length) {
    return (
      <p className="symptom good">
        The symptom survives: the same {inCompare}errors, diff, and owners and fates of comments.
      </p>
    );
  }
  const more = changes.length - MOST_CHANGES_NAMED;
  return (
    <p className="symptom lost">
      The symptom does not survive. The new words change {changes.slice(0, MOST_CHANGES_NAMED).join(", ")}
      {more > 0 && ` and ${figure(more)} more`}.
    </p>
  );
}

function NeededWords({ search, ticked, onTick }: { search: Search; ticked: string[]; onTick(words: string[]): void }) {
  if (search === "searching") return <progress aria-label="Looking for the words that the symptom needs" />;
  if (search === "gave up") return <p>There are too many words to find the ones that it needs. Shrink it first.</p>;
  if (!search.length) return null;
  return (
    <fieldset className="needed-words">
      <legend>It needs {search.length > 1 ? "these words" : "this word"}. Keep only what others may read.</legend>
      {search.map(({ word, neededFor }) => (
        <Checkbox
          key={word}
          isChecked={ticked.includes(word)}
          onChange={(isChecked) => onTick(isChecked ? [...ticked, word] : ticked.filter((other) => other !== word))}
        >
          Keep <code>{word}</code> <span className="quiet">for {neededFor}</span>
        </Checkbox>
      ))}
      {search.length > 2 && (
        <button type="button" className="outlined" onClick={() => onTick(search.map(({ word }) => word))}>
          Keep all {figure(search.length)}
        </button>
      )}
    </fieldset>
  );
}

function WordsLeft({ replaced, kept, structure, irreplaceable, syntax, snapshot }: Anonymised) {
  const lists = Object.entries({
    "Kept by you": kept,
    "Revealed by the name, headers, keys and versions": structure,
    "Kept as your tool's name": snapshot.report.toolName ? [snapshot.report.toolName] : [],
    "Kept as syntax": syntax,
    "Kept as too short to replace": irreplaceable,
  });
  return (
    <section className="words-left" aria-label="Words that are kept">
      <p>Replaced: {count(replaced, "word or number", "words and numbers")}. Punctuation and lengths stay.</p>
      {lists.map(
        ([label, words]) =>
          words.length > 0 && (
            <p key={label}>
              {label}: {words.map((word) => [<code key={word}>{word}</code>, " "])}
            </p>
          ),
      )}
    </section>
  );
}

export function AnonymiseDialog() {
  const [ticked, setTicked] = useState<string[]>([]);
  const [typed, setTyped] = useState("");
  const [prose, setProse] = useState<ProseChoice>("replace");
  const [structure, setStructure] = useState(false);
  const keeping = useMemo(
    () => ({ words: [...ticked, typed], prose: prose === "keep", structure }),
    [ticked, typed, prose, structure],
  );
  const { answer, search, failure } = useAnonymised(keeping);
  const snapshot = answer && (prose === "drop" ? withoutDescription(answer.snapshot) : answer.snapshot);
  const adopt = () => {
    closeDialog();
    if (snapshot) load(snapshot, "derived", "Anonymised. Share now gives a link to this copy.");
  };
  // An older answer may still hold a word that the user has since chosen to replace.
  const isReady = answer?.keeping === keeping;
  return (
    <Modal title="Anonymise" actions={[{ label: "Use this", run: adopt }]} isReady={isReady}>
      <p>
        Keys, strings, numbers, dates, comments and the file's name get random replacements, the same in every text.
        Undo brings the original back.
      </p>
      <RealToolAdvice />
      {failure && (
        <p className="bad" role="alert">
          The engine {failure}. Your text is intact.
        </p>
      )}
      {!answer && !failure && <progress aria-label="Anonymising" />}
      {answer && snapshot && (
        <>
          <div aria-live="polite">
            <Verdict changes={answer.changes} />
          </div>
          {search && !failure && <NeededWords search={search} ticked={ticked} onTick={setTicked} />}
          <Checkbox isChecked={structure} onChange={setStructure}>
            Keep the file's name, table headers, keys and version numbers{" "}
            <span className="quiet">which a real tool often needs</span>
          </Checkbox>
          <label className="field">
            Also keep
            <input
              value={typed}
              placeholder="words that are not secret"
              autoCapitalize="off"
              spellCheck={false}
              onChange={({ target }) => setTyped(target.value)}
            />
          </label>
          <ProseQuestion hasOwnWords={answer.hasProse} choice={prose} onChoose={setProse} />
          <WordsLeft {...answer} />
          <LinkPreview snapshot={snapshot} />
        </>
      )}
    </Modal>
  );
}
