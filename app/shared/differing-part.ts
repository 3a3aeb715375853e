import type { Change } from "../../engine/index";

/** Comparing blocks is far faster than comparing characters. */
const STRIDES = [4096, 64, 1];

/** One change that turns `before` into `after`, leaving out what they share at either end. */
export function differingPart(before: string, after: string): Change {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  for (const stride of STRIDES) {
    while (head + stride <= shortest && before.slice(head, head + stride) === after.slice(head, head + stride))
      head += stride;
  }
  let tail = 0;
  const ending = (text: string, stride: number) => text.slice(text.length - tail - stride, text.length - tail);
  for (const stride of STRIDES) {
    while (head + tail + stride <= shortest && ending(before, stride) === ending(after, stride)) tail += stride;
  }
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
