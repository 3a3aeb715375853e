import { lazy, Suspense } from "react";
import type { Tab } from "../../shared/snapshot";
import { Boundary } from "../parts/Boundary";
import { CommentsTab } from "./CommentsTab";
import { TreeTab } from "./TreeTab";

const VIEWS = {
  tree: TreeTab,
  comments: CommentsTab,
  data: lazy(() => import("./DataTab")),
  compare: lazy(() => import("../compare/CompareTab")),
};

export function Inspector({ tab }: { tab: Tab }) {
  const View = VIEWS[tab];
  return (
    <Boundary key={tab}>
      <Suspense>
        <View />
      </Suspense>
    </Boundary>
  );
}
