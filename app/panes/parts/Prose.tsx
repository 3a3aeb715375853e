/** Words in which backticks mark code. It is text throughout, whatever the user's keys hold. */
export function Prose({ text }: { text: string }) {
  return [...text.matchAll(/`([^`]+)`|`?[^`]*/g)].map(({ 0: whole, 1: code, index }) =>
    code ? <code key={index}>{code}</code> : whole,
  );
}
