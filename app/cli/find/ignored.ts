// What git ignores. Only git knows which files are tracked and what the user's settings exclude, so it is asked
// where it can be. Without git, or outside a repository, the `.gitignore` files are read here.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ignore, { type Ignore } from "ignore";

/** The rules for what is directly in one folder. */
export interface IgnoreRules {
  /** A folder's name ends with `/`. */
  ignores(name: string): boolean;
  within(subfolder: string): IgnoreRules;
}

const isRepository = (folder: string): boolean => existsSync(join(folder, ".git"));

/** The ignored paths below a folder, or undefined if git cannot tell. An ignored folder stands for all that it holds. */
function askGit(folder: string): Set<string> | undefined {
  const listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  // A hook's variables would point git at another repository, and a file monitor is a program to run.
  const { GIT_DIR: _dir, GIT_WORK_TREE: _tree, GIT_INDEX_FILE: _index, ...env } = process.env;
  const options = { cwd: folder, env, encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout } = spawnSync("git", ["-c", "core.fsmonitor=", ...listing], options);
  return status === 0 ? new Set(stdout.split("\0")) : undefined;
}

const byGit = (folder: string, ignored: ReadonlySet<string>, prefix = ""): IgnoreRules => ({
  ignores: (name) => ignored.has(prefix + name),
  within(name) {
    const subfolder = join(folder, name);
    return isRepository(subfolder) ? ignoreRulesFor(subfolder) : byGit(subfolder, ignored, `${prefix}${name}/`);
  },
});

/** The patterns of one file, and the way from their folder to the one that is being searched. */
interface Patterns {
  patterns: Ignore;
  prefix: string;
}

function patternsIn(file: string): Patterns[] {
  try {
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(file, "utf8"));
    return [{ patterns, prefix: "" }];
  } catch {
    return [];
  }
}

/** The nearest file that has a pattern for a name decides. */
function byFiles(folder: string, outer: readonly Patterns[] = []): IgnoreRules {
  const inherited = isRepository(folder) ? patternsIn(join(folder, ".git/info/exclude")) : outer;
  const all = [...patternsIn(join(folder, ".gitignore")), ...inherited];
  return {
    ignores(name) {
      const verdicts = all.map(({ patterns, prefix }) => patterns.test(prefix + name));
      return verdicts.find(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
    },
    within(name) {
      const subfolder = join(folder, name);
      if (isRepository(subfolder)) return ignoreRulesFor(subfolder);
      // A file that ignores this folder has been overruled, and would go on to ignore all that is in it.
      const applying = all.filter(({ patterns, prefix }) => !patterns.ignores(`${prefix}${name}/`));
      return byFiles(
        subfolder,
        applying.map(({ patterns, prefix }) => ({ patterns, prefix: `${prefix}${name}/` })),
      );
    },
  };
}

/** The folder from which rules reach down to this one: its repository's, or else the current one if that holds it. */
function topOf(folder: string): string {
  const above: string[] = [];
  for (let each = folder; each !== above.at(-1); each = dirname(each)) above.push(each);
  return above.find(isRepository) ?? above.find((each) => each === realpathSync.native(".")) ?? folder;
}

/** The rules for a folder that the user named. If it is ignored itself, they want it all the same. */
export function ignoreRulesFor(named: string): IgnoreRules {
  const folder = realpathSync.native(named);
  const top = topOf(folder);
  const ignored = isRepository(top) ? askGit(folder) : undefined;
  if (ignored && !ignored.has("./")) return byGit(folder, ignored);
  const way = relative(top, folder).split(sep).filter(Boolean);
  return way.reduce((rules, name) => rules.within(name), byFiles(top));
}
