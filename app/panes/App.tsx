import { lazy, Suspense } from "react";
import { DropTarget } from "./DropTarget";
import { usePage } from "./hooks";
import { Layout } from "./Layout";
import { Lesson } from "./Lesson";
import { Notices } from "./Notices";
import { Boundary } from "./parts/Boundary";
import { StatusBar } from "./StatusBar";
import { Toolbar } from "./Toolbar";

const Dialogs = lazy(() => import("./dialogs/Dialogs"));

export function App() {
  const dialog = usePage((state) => state.dialog);
  return (
    <Boundary>
      <Toolbar />
      <main>
        <Lesson />
        <Layout />
        <Notices />
        <DropTarget />
      </main>
      <StatusBar />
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
