// Long files for the tests, shaped like the real ones that people open.

/** A config that is half comments: tables `service0`, `service1`, …, each with `enabled`, `port`, `host` and `tags`. */
export function longConfig(services = 60): string {
  const service = (n: number) => `[service${n}]
  # Whether service ${n} is enabled at start-up.
  # It can be switched later, from the console or by sending the process a signal, with no restart.
  enabled = false
  # The port that it listens on.
  port = ${8000 + n}
  host = "node${n}.example" # must resolve
  tags = ["blue", "green"]

  # How long to wait for an answer.
  # timeout = "${n}s"
`;
  return Array.from({ length: services }, (_, n) => service(n)).join("\n");
}

/** One table, or one element of an array of tables, with the keys `key0`, `key1`, … */
export function longTable(header: string, keys = 300): string {
  return `${header}\n${Array.from({ length: keys }, (_, n) => `key${n} = ${n}\n`).join("")}`;
}
