/** The exit statuses. As with `grep` and `diff`, a script can tell an answer of no from trouble. */
export const STATUS = {
  done: 0,
  /** The file is not valid, has no such path, or would change. */
  no: 1,
  trouble: 2,
  /** Any trouble in serving the playground. */
  notServed: 1,
} as const;
