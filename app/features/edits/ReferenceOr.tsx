import { lazy, type ReactNode, Suspense } from "react";
import { useStore } from "zustand";
import { Boundary } from "../../ui/parts/Boundary";
import { reference } from "./reference";

const ReferencePane = lazy(() => import("./ReferencePane"));

/** Reference while it is open, and otherwise the pane whose place it takes. */
export function ReferenceOr({ children }: { children?: ReactNode }) {
  if (!useStore(reference, (state) => state.isOpen)) return children;
  return (
    <Boundary>
      <Suspense>
        <ReferencePane />
      </Suspense>
    </Boundary>
  );
}
