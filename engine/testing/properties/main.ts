// Usage: npm run properties -- [COUNT] [--seed FIRST] [--threads N] [--only sequences,laws]
import { longRun } from "../long-run.js";
import { runLaws } from "./laws.js";
import { runSequences } from "./sequence.js";

await longRun((folder) => {
  if (folder !== undefined) throw new Error(`the documents are generated, so "${folder}" is one argument too many`);
  return {
    sequences: { share: 1, batch: 200, run: runSequences },
    laws: { share: 1, batch: 200, run: runLaws },
  };
});
