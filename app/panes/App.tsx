import { lazy, Suspense } from "react";
import { EMBEDDED } from "../storage/embedding";
import { CarriedEdits } from "./CarriedEdits";
import { DropTarget } from "./DropTarget";
import { usePage } from "./hooks";
import { Layout } from "./Layout";
import { Notices } from "./Notices";
import { Boundary } from "./parts/Boundary";
import { StatusBar } from "./StatusBar";
import { Toolbar } from "./Toolbar";
import { EmbeddedPanes, OpenInTomlens } from "./teaching/Embedded";
import { Lesson } from "./teaching/Lesson";

const Dialogs = lazy(() => import("./dialogs/Dialogs"));

export function App() {
  const dialog = usePage((state) => state.dialog);
  return (
    <Boundary>
      {!EMBEDDED && <Toolbar />}
      <main>
        <Lesson />
        <CarriedEdits />
        {EMBEDDED ? <EmbeddedPanes panes={EMBEDDED} /> : <Layout />}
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
