// Usage: npm run properties -- [COUNT] [--seed FIRST] [--threads N]
import { longRun } from "../long-run.js";
import { runSequences } from "./sequence.js";

await longRun((folder) => {
  if (folder !== undefined) throw new Error(`the documents are generated, so "${folder}" is one argument too many`);
  return { sequences: { share: 1, batch: 200, run: runSequences } };
});
