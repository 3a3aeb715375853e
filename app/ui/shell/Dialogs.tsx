import { BeforeAfterDialog } from "../../features/compare/BeforeAfterDialog";
import { ConvertDialog } from "../../features/files/ConvertDialog";
import { DraftsDialog } from "../../features/files/DraftsDialog";
import { AnonymiseDialog } from "../../features/report/AnonymiseDialog";
import { ProgramDialog } from "../../features/report/ProgramDialog";
import { ShrinkDialog } from "../../features/report/ShrinkDialog";
import { EmbedDialog } from "../../features/teaching/EmbedDialog";
import { ExerciseDialog } from "../../features/teaching/ExerciseDialog";
import type { Dialog } from "../../session/store";
import { CopyDialog } from "./CopyDialog";

export default function Dialogs({ dialog }: { dialog: Dialog }) {
  switch (dialog.kind) {
    case "anonymise":
      return <AnonymiseDialog />;
    case "before-after":
      return <BeforeAfterDialog />;
    case "two-files":
      return <BeforeAfterDialog files={dialog.files} />;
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
    case "shrink":
      return <ShrinkDialog />;
  }
}
