import { createStore } from "zustand/vanilla";

/** Reference takes the place of a pane other than Edits, so that it can be read while a command is typed. */
export const reference = createStore(() => ({ isOpen: false }));

export const showReference = (isOpen: boolean): void => reference.setState({ isOpen });
