/** Where a key moves among `count` items in a row or a column, going round at the ends. */
export function rove(key: string, from: number, count: number, [back, on]: [string, string]): number | undefined {
  if (key === "Home") return 0;
  if (key === "End") return count - 1;
  if (key === back) return (Math.max(from, 0) + count - 1) % count;
  return key === on ? (from + 1) % count : undefined;
}
