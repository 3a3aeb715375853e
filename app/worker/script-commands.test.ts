import { expect, test } from "vitest";
import { applyChanges } from "../../engine/internal";
import { switchChanges } from "../shared/switching";
import { scriptCommands } from "./script-commands";
import { workspaceOf } from "./testing";

const commandsOf = (script, source = "a = 1\n") => scriptCommands(workspaceOf(source, script), null);

function toggle(script, index) {
  const command = commandsOf(script)[index];
  return applyChanges(script, switchChanges(command, script.slice(command.from, command.to)));
}

test.each([
  ["one line", "set a = 2", "# set a = 2"],
  ["a line with a remark", "  set a = 2 # why", "#   set a = 2 # why"],
  ["an array on several lines", "set a = [\n  1,\n  # two\n]", "# set a = [\n#   1,\n#   # two\n# ]"],
  [
    "a string that holds commands",
    "set a = '''\nremove a\n\n# format\n'''",
    "# set a = '''\n# remove a\n#\n# # format\n# '''",
  ],
  ["CRLF", "set a = [\r\n1]", "# set a = [\r\n# 1]"],
  ["a command that fails", "rename none to b", "# rename none to b"],
  ["a command that cannot be read", "delete a", "#~ delete a"],
  ["a value that is never closed", "set a = [1,", "#~ set a = [1,"],
])("a command is switched off, keeps its number and comes back as it was: %s", (_, on, off) => {
  const within = (command) => `# set b = 1\n${command}\n# remove c\nformat\n`;
  expect(toggle(within(on), 1)).toBe(within(off));
  expect(commandsOf(within(off)).map(({ isOn }) => isOn)).toEqual([false, false, false, true]);
  expect(toggle(within(off), 1)).toBe(within(on));
});

test("a remark is no command", () => {
  expect(commandsOf("# Tidy up.\n# remove the keys that nobody reads\n# set up [\nformat # format\n")).toHaveLength(1);
});

test("the commands are found while the source has errors", () => {
  expect(commandsOf("set a = 2\n# remove a\n", "a =").map(({ isOn }) => isOn)).toEqual([true, false]);
});
