import { memo } from "../memo";
import type { Run } from "../workspace";
import { lineHunks } from "./lines";

export const hunksOfRun = memo(({ source, result, changes }: Run) => lineHunks(source.text, result.text, changes));
