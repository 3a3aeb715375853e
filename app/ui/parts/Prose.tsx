import { proseParts } from "../../shared/wording";

/** Words in which backticks mark code. It is text throughout, whatever the user's keys hold. */
export function Prose({ text }: { text: string }) {
  return proseParts(text).map((part) => (part.isCode ? <code key={part.at}>{part.text}</code> : part.text));
}
