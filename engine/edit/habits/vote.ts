/** How many precedents have a say. Enough that one odd one is outvoted, and few enough that the near ones decide. */
const VOTERS = 5;

/** The first of the leading precedents that gives the commonest answer. One without an answer has no say. */
export function vote<T>(precedents: readonly T[], answerOf: (precedent: T) => unknown, voters = VOTERS): T | undefined {
  const tally = new Map<unknown, { first: T; count: number }>();
  let heard = 0;
  for (const precedent of precedents) {
    const answer = answerOf(precedent);
    if (answer === undefined) continue;
    const side = tally.get(answer) ?? { first: precedent, count: 0 };
    tally.set(answer, side);
    side.count++;
    if (++heard === voters) break;
  }
  let winner: { first: T; count: number } | undefined;
  for (const side of tally.values()) if (side.count > (winner?.count ?? 0)) winner = side;
  return winner?.first;
}
