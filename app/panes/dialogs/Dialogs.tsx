import type { Dialog } from "../../state/store";
import { AnonymiseDialog } from "./AnonymiseDialog";
import { ConvertDialog } from "./ConvertDialog";
import { CopyDialog } from "./CopyDialog";
import { DraftsDialog } from "./DraftsDialog";
import { EmbedDialog } from "./EmbedDialog";
import { ExerciseDialog } from "./ExerciseDialog";
import { ProgramDialog } from "./ProgramDialog";
import { ReferenceDialog } from "./ReferenceDialog";
import { ShrinkDialog } from "./ShrinkDialog";

export default function Dialogs({ dialog }: { dialog: Dialog }) {
  switch (dialog.kind) {
    case "anonymise":
      return <AnonymiseDialog />;
    case "convert":
      return <ConvertDialog {...dialog} />;
    case "copy":
      return <CopyDialog {...dialog} />;
    case "drafts":
      return <DraftsDialog />;
    case "embed":
      return <EmbedDialog />;
    case "exercise":
      return <ExerciseDialog />;
    case "program":
      return <ProgramDialog />;
    case "reference":
      return <ReferenceDialog />;
    case "shrink":
      return <ShrinkDialog />;
  }
}
