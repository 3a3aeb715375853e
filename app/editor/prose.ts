import { proseParts } from "../shared/wording";

/** Words in which backticks mark code, for a tooltip. */
export function proseElement(text: string, className = ""): HTMLElement {
  const element = Object.assign(document.createElement("p"), { className });
  for (const part of proseParts(text)) {
    element.append(part.isCode ? Object.assign(document.createElement("code"), { textContent: part.text }) : part.text);
  }
  return element;
}
