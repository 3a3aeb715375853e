import { lazy, Suspense } from "react";
import { TreeTab } from "../../features/tree/TreeTab";
import type { Tab } from "../../repro/snapshot";
import { Boundary } from "../parts/Boundary";

const VIEWS = {
  tree: TreeTab,
  structure: lazy(() => import("../../features/structure/StructureTab")),
  comments: lazy(() => import("../../features/comments/CommentsTab")),
  data: lazy(() => import("../../features/data/DataTab")),
  compare: lazy(() => import("../../features/report/CompareAndReport")),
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
