/** How many precedents have a say. Enough that one odd one is outvoted, and few enough that the near ones decide. */
const VOTERS = 5;

/** For layout, which changes within a file more often: two of the three nearest decide, and one odd one does not. */
export const FEW_VOTERS = 3;

interface Side<T> {
  answer: unknown;
  first: T;
  count: number;
}

/** The first of the leading precedents that gives the commonest answer. One without an answer has no say. */
export function vote<T>(precedents: readonly T[], answerOf: (precedent: T) => unknown, voters = VOTERS): T | undefined {
  const sides: Side<T>[] = [];
  let heard = 0;
  for (const precedent of precedents) {
    const answer = answerOf(precedent);
    if (answer === undefined) continue;
    const side = sides.find((each) => each.answer === answer);
    if (side) side.count++;
    else sides.push({ answer, first: precedent, count: 1 });
    if (++heard === voters) break;
  }
  let winner: Side<T> | undefined;
  for (const side of sides) if (side.count > (winner?.count ?? 0)) winner = side;
  return winner?.first;
}
