import { useState } from "react";
import { flushDraft } from "../../session/autosave";
import { loadDraft } from "../../session/loading";
import { deleteDraft, listDrafts, MAX_DRAFTS, type StoredDraft } from "../../session/storage/drafts";
import { closeDialog, store } from "../../session/store";
import { shorten } from "../../shared/wording";
import { Modal } from "../../ui/parts/Modal";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function Item({ draft, onDelete }: { draft: StoredDraft; onDelete(): void }) {
  const [isConfirming, setIsConfirming] = useState(false);
  const { name, source, edits } = draft.snapshot;
  const open = () => {
    closeDialog();
    loadDraft(draft);
  };
  return (
    <li>
      <div>
        <b>{name}</b> <span className="quiet">{WHEN.format(draft.savedAt)}</span>
        <code>{shorten(edits.trim() || source, 90)}</code>
      </div>
      {draft.id === store.getState().work.draft.id ? (
        <span className="quiet">open now</span>
      ) : (
        <>
          <button type="button" className="outlined" onClick={open}>
            Restore
          </button>
          <button
            type="button"
            onClick={isConfirming ? onDelete : () => setIsConfirming(true)}
            onBlur={() => setIsConfirming(false)}
          >
            {isConfirming ? "Delete for good?" : "Delete"}
          </button>
        </>
      )}
    </li>
  );
}

export function DraftsDialog() {
  const [drafts, setDrafts] = useState(listDrafts);
  const remove = ({ id }: StoredDraft) => {
    deleteDraft(id);
    // There may be room now for work that did not fit.
    flushDraft();
    setDrafts(listDrafts());
  };
  return (
    <Modal title="Drafts">
      <p>Your work is saved in this browser as you type. The latest {MAX_DRAFTS} drafts are kept.</p>
      {!drafts.length && <p className="quiet">There are none yet.</p>}
      <ul className="drafts">
        {drafts.map((draft) => (
          <Item key={draft.id} draft={draft} onDelete={() => remove(draft)} />
        ))}
      </ul>
    </Modal>
  );
}
