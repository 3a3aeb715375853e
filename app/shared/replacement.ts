/** A paste over everything may leave a little, such as a line ending that both files have. */
const MOST_LEFT = 0.1;

/** Whether so few characters are left of a text that it counts as gone. */
export const isNextToNothing = (left: number, length: number): boolean => left < length * MOST_LEFT;
