import { createRoot } from "react-dom/client";
import { leaveExampleOnPaste, WELCOME } from "./examples/catalog";
import { snapshotOfExample } from "./examples/example";
import { openFromCommand, takeSecret } from "./files/from-command";
import { keepOffline } from "./offline/register";
import { App } from "./panes/App";
import { startAutosave } from "./state/autosave";
import { startEngine } from "./state/engine";
import { followWork } from "./state/front";
import { loadFirst } from "./state/loading";
import { followSelection } from "./state/pointing";
import { startPreferences } from "./state/preferences";
import "./styles/index.css";

const secret = takeSecret();
startPreferences();
startAutosave();
await loadFirst(snapshotOfExample(WELCOME));
// First, so that each update reaches the worker before the questions about it.
startEngine();
followSelection();
followWork();
leaveExampleOnPaste();
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
if (secret) void openFromCommand(secret);
keepOffline();
