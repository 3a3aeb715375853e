import { expect, test } from "vitest";
import { BLANK } from "../../repro/snapshot";
import { Comparer } from "./comparer";

const trialOf = (source) => ({ source, edits: "", options: BLANK.options, toolOutput: null });

/** A comparer whose workers answer by `verdictOn`. What throws there stands for a worker that died. */
function setUp(verdictOn, load = async () => {}) {
  const seen = { workers: 0, standings: [], unavailable: undefined };
  const api = { credits: async () => ({}), load, verdictOn };
  const openLine = (_, onFailure) => {
    seen.workers++;
    return { close() {}, call: (request) => request(api).catch((cause) => void onFailure(cause)) };
  };
  const comparer = new Comparer(openLine, {
    onCredits() {},
    onStanding: (tool, { trial, stopped }) => seen.standings.push([tool, trial.source, stopped].join(" ").trim()),
    onUnavailable: (cause) => Object.assign(seen, { unavailable: cause }),
  });
  return { comparer, seen };
}

const sound = async () => ({ totals: {} });

test("a tool that takes its worker down costs the others nothing", async () => {
  const { comparer, seen } = setUp((tool) => (tool === "smol-toml" ? Promise.reject("crashed") : sound()));
  await comparer.compare(trialOf("a"));
  expect(seen.standings).toEqual(["tomlens a", "yours a", "smol-toml a crashed", "toml_edit a", "toml-patch a"]);
  expect(seen.workers).toBe(2);
});

test("a worker in which a library threw is not used again", async () => {
  const { comparer, seen } = setUp(async (tool) => ({ totals: tool === "toml_edit" ? { threw: 1 } : {} }));
  await comparer.compare(trialOf("a"));
  expect(seen.workers).toBe(2);
});

test("verdicts on earlier texts are dropped", async () => {
  const { comparer, seen } = setUp(sound);
  await Promise.all([comparer.compare(trialOf("old")), comparer.compare(trialOf("new"))]);
  expect(seen.standings.filter((standing) => standing.endsWith("new"))).toEqual(seen.standings);
  expect(seen.standings).toHaveLength(5);
});

test("new texts do not wait for a library that hangs on the old ones", async () => {
  let hang: () => void;
  const hanging = new Promise<void>((resolve) => {
    hang = resolve;
  });
  const { comparer, seen } = setUp((_, { source }) => (source === "old" ? new Promise(() => hang()) : sound()));
  void comparer.compare(trialOf("old"));
  await hanging;
  await comparer.compare(trialOf("new"));
  expect(seen).toMatchObject({ workers: 2, standings: { length: 5 } });
});

test("a library that cannot be fetched is not blamed, and the next try starts afresh", async () => {
  let isOnline = false;
  const { comparer, seen } = setUp(
    sound,
    async (tool) => tool === "toml_edit" && !isOnline && Promise.reject("failed"),
  );
  await comparer.compare(trialOf("a"));
  expect(seen).toMatchObject({ unavailable: "failed", standings: ["tomlens a", "yours a", "smol-toml a"] });
  isOnline = true;
  await comparer.compare(trialOf("b"));
  expect(seen.standings.at(-1)).toBe("toml-patch b");
});
