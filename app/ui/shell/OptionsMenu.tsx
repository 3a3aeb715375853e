import { useShallow } from "zustand/react/shallow";
import { POLICY_WORDS } from "../../features/comments/policy-words";
import { setOptions } from "../../session/editing";
import { THEMES } from "../../session/preferences";
import { openDialog, store } from "../../session/store";
import { POLICIES, VERSIONS } from "../../shared/settings";
import { usePage } from "../parts/hooks";
import { Menu } from "../parts/Menu";
import type { MenuItem } from "../parts/MenuList";

const THEME_LABELS = { system: "As the system", light: "Light", dark: "Dark" };

const TEACHING: MenuItem[] = [
  { label: "Write an exercise", note: "A start and a hidden goal, as a link", run: () => openDialog("exercise") },
  { label: "Embed in a page", note: "Some of the panes, for a course", run: () => openDialog("embed") },
].map((item) => ({ ...item, group: "Teach" }));

function useViewItems(): MenuItem[] {
  const [wrapsLines, showWhitespace] = usePage(useShallow((state) => [state.wrapsLines, state.showWhitespace]));
  return [
    { label: "Wrap long lines", isOn: wrapsLines, run: () => store.setState({ wrapsLines: !wrapsLines }) },
    {
      label: "Show whitespace",
      note: "Spaces and line endings, each with its item",
      isOn: showWhitespace,
      run: () => store.setState({ showWhitespace: !showWhitespace }),
    },
  ];
}

/** For an embedded page, which has no toolbar. */
export function ViewMenu() {
  return <Menu label="View" items={useViewItems()} />;
}

/** What is seldom needed. */
export function OptionsMenu() {
  const options = usePage((state) => state.options);
  const theme = usePage((state) => state.theme);
  const items: MenuItem[] = [
    { label: "Drafts", note: "Earlier work in this browser", run: () => openDialog("drafts") },
    ...useViewItems().map((item) => ({ ...item, group: "View" })),
    ...VERSIONS.map((version) => ({
      group: "Version",
      label: `TOML ${version}`,
      isChosen: version === options.version,
      run: () => setOptions({ version }),
    })),
    ...POLICIES.map((policy) => ({
      group: "Policy: who owns a comment",
      label: `${policy}: ${POLICY_WORDS[policy]}`,
      isChosen: policy === options.policy,
      run: () => setOptions({ policy }),
    })),
    ...THEMES.map((name) => ({
      group: "Theme",
      label: THEME_LABELS[name],
      isChosen: name === theme,
      run: () => store.setState({ theme: name }),
    })),
    ...TEACHING,
  ];
  return <Menu label="Options" icon="options" items={items} />;
}
