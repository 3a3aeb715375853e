import { searchKeymap } from "@codemirror/search";
import { keymap } from "@codemirror/view";

export const search = keymap.of(searchKeymap);
