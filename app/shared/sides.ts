export const SIDES = ["source", "result"] as const;

/** Which of the two texts: the one before the edits, or the one after them. */
export type Side = (typeof SIDES)[number];
