import { useEffect, useState } from "react";
import { copy } from "../../session/clipboard";
import { linkTo } from "../../session/sharing";
import { EMBED_PANES, embedSnippet, USUAL_PANES } from "../../session/storage/embedding";
import { closeDialog, type State, snapshotOf, store } from "../../session/store";
import { Checkbox } from "../../ui/parts/Checkbox";
import { Modal } from "../../ui/parts/Modal";
import { snapshotOfExercise } from "./exercises";
import "./dialogs.css";

const HEIGHTS = [320, 480, 640];
const IS_LOCAL = /^(?:127\.|localhost$|\[::1\]$)/.test(location.hostname);

/** A teacher who has tried an exercise has its answer on the page. */
const toEmbed = (state: State) => (state.exercise ? snapshotOfExercise(state.exercise, state) : snapshotOf(state));

export function EmbedDialog() {
  const [snapshot] = useState(() => toEmbed(store.getState()));
  const [link, setLink] = useState<string | null>();
  const [panes, setPanes] = useState(USUAL_PANES);
  const [height, setHeight] = useState(480);
  useEffect(() => void linkTo(snapshot).then((made) => setLink(made ?? null)), [snapshot]);
  const title = snapshot.exercise?.title ?? snapshot.name;
  const snippet = link && panes.length ? embedSnippet(link, panes, title, height) : "";
  const copySnippet = () => {
    closeDialog();
    void copy("snippet", snippet);
  };
  return (
    <Modal title="Embed in a page" actions={[{ label: "Copy the snippet", run: copySnippet }]} isReady={!!snippet}>
      <p>
        The frame shows this {snapshot.exercise ? "exercise from its start" : "work as it stands"}, with no toolbar.
        Visitors can edit it, and their own drafts are not touched.
      </p>
      <fieldset className="embed-panes">
        <legend>Panes</legend>
        {EMBED_PANES.map((pane) => (
          <Checkbox
            key={pane}
            isChecked={panes.includes(pane)}
            onChange={(isChecked) =>
              setPanes(EMBED_PANES.filter((it) => (it === pane ? isChecked : panes.includes(it))))
            }
          >
            {pane}
          </Checkbox>
        ))}
      </fieldset>
      <label className="field">
        Height
        <select value={height} onChange={({ target }) => setHeight(Number(target.value))}>
          {HEIGHTS.map((pixels) => (
            <option key={pixels} value={pixels}>
              {pixels} px
            </option>
          ))}
        </select>
      </label>
      {link === null && <p className="bad">This is too large for a link, and so for a frame.</p>}
      {!panes.length && <p className="bad">Choose at least one pane.</p>}
      <label className="field">
        Snippet
        <textarea readOnly rows={6} value={snippet} onFocus={({ target }) => target.select()} />
      </label>
      {IS_LOCAL && <p className="quiet">This address works only on your machine. For a course, host the site first.</p>}
    </Modal>
  );
}
