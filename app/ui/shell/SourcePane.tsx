import { lazy, Suspense } from "react";
import { Lookalike } from "../../features/data/Lookalike";
import { useTree } from "../../features/tree/state";
import { EMBEDDED } from "../../session/storage/embedding";
import { Boundary } from "../parts/Boundary";
import { usePage } from "../parts/hooks";
import { Problems } from "../parts/Problems";
import { Prose } from "../parts/Prose";
import { EditorPane } from "./EditorPane";
import { ViewMenu } from "./OptionsMenu";

const BelongsTo = lazy(() => import("../../features/comments/BelongsTo"));

/** What the cursor is on, so that the rule of a comment needs no pointer. */
function Hint() {
  const hint = useTree(({ details }) => (details?.side === "source" ? details.hint : ""));
  const comment = useTree(({ details }) => details?.correctable);
  // The Comments tab has the same button.
  const isInComments = usePage(({ tab }) => tab === "comments");
  return (
    <div className="hint">
      {comment !== undefined && !isInComments && (
        <Boundary>
          <Suspense>
            <BelongsTo offset={comment} />
          </Suspense>
        </Boundary>
      )}
      <Prose text={hint} />
    </div>
  );
}

export function SourcePane({ listsErrors = true }: { listsErrors?: boolean }) {
  const hasErrors = usePage((state) => state.analysis?.stale);
  const name = usePage((state) => state.name);
  return (
    <EditorPane editor="source" title="Source" note={name} controls={EMBEDDED && <ViewMenu />} banner={<Lookalike />}>
      {(listsErrors || !hasErrors) && <Problems editor="source" />}
      <Hint />
    </EditorPane>
  );
}
