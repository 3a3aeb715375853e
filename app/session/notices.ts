import { type Command, type Notice, store } from "./store";

const INFO_MS = 4000;
const INFO_WITH_ACTIONS_MS = 12_000;

export function dismiss(topic: string): void {
  const { notices } = store.getState();
  const rest = notices.filter((notice) => notice.topic !== topic);
  if (rest.length < notices.length) store.setState({ notices: rest });
}

function show(notice: Notice): void {
  dismiss(notice.topic);
  store.setState(({ notices }) => ({ notices: [...notices, notice] }));
}

/** Says that something went well, and leaves by itself. */
export function inform(topic: string, text: string, actions?: Command[]): void {
  const notice: Notice = { topic, tone: "info", text, actions };
  // Of two offers to undo, nobody can tell which is which.
  for (const other of store.getState().notices)
    if (actions && other.actions && other.tone === "info") dismiss(other.topic);
  show(notice);
  setTimeout(
    () => store.getState().notices.includes(notice) && dismiss(topic),
    actions ? INFO_WITH_ACTIONS_MS : INFO_MS,
  );
}

/** Reports trouble, and stays until it is dismissed. */
export function warn(topic: string, text: string, actions?: Command[]): void {
  show({ topic, tone: "trouble", text, actions });
}
