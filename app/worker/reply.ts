import type { Reply, Update } from "../shared/protocol";
import { analyse } from "./analysis";
import type { Workspace } from "./workspace";

export function replyTo(workspace: Workspace, update: Update): Reply {
  const patch = workspace.update(update);
  return { analysis: analyse(workspace), patch };
}
