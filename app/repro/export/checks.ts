import { type Check, ignoresCr } from "./program";

/** How one language tests a text. Each argument is code, and `string` makes code of the user's text. */
export interface Dialect {
  string(text: string): string;
  withoutCr(text: string): string;
  count(text: string, snippet: string): string;
  start: string;
  end: string;
  not: string;
  differs: string;
}

/** A condition on a variable that holds the result. */
export function conditionFor(check: Check, source: string, dialect: Dialect, variable = "result"): string {
  const result = ignoresCr(check, source) ? dialect.withoutCr(variable) : variable;
  const literal = dialect.string(check.text);
  switch (check.kind) {
    case "differs":
      return `${result} ${dialect.differs} ${literal}`;
    case "start":
    case "end":
      return `${check.isWanted ? "" : dialect.not}${result}.${dialect[check.kind]}(${literal})`;
    default:
      return `${dialect.count(result, literal)} ${check.kind === "at-least" ? ">=" : "<="} ${check.times}`;
  }
}
