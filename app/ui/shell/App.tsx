import { lazy, Suspense } from "react";
import { CarriedEdits } from "../../features/edits/CarriedEdits";
import { DropTarget } from "../../features/files/DropTarget";
import { Introduction } from "../../features/teaching/Introduction";
import { useIsLearning } from "../../features/teaching/layout";
import { EMBEDDED } from "../../session/storage/embedding";
import { Boundary } from "../parts/Boundary";
import { usePage } from "../parts/hooks";
import { EmbeddedPanes, OpenInTomlens } from "./Embedded";
import { Layout } from "./Layout";
import { Notices } from "./Notices";
import { StatusBar } from "./StatusBar";
import { Toolbar } from "./Toolbar";

const Dialogs = lazy(() => import("./Dialogs"));
const Learning = lazy(() => import("./Learning"));

function Panes() {
  if (useIsLearning()) {
    return (
      <Suspense>
        <Learning />
      </Suspense>
    );
  }
  return (
    <>
      <Introduction />
      <CarriedEdits />
      {EMBEDDED ? <EmbeddedPanes panes={EMBEDDED} /> : <Layout />}
    </>
  );
}

export function App() {
  const dialog = usePage((state) => state.dialog);
  return (
    <Boundary>
      {!EMBEDDED && <Toolbar />}
      <main id="panes" tabIndex={-1}>
        <Panes />
        <DropTarget />
      </main>
      <div className="foot">
        <StatusBar />
        <Notices />
        {EMBEDDED && <OpenInTomlens />}
      </div>
      {dialog && (
        <Boundary key={dialog.kind}>
          <Suspense>
            <Dialogs dialog={dialog} />
          </Suspense>
        </Boundary>
      )}
    </Boundary>
  );
}
