import { parseArgs } from "node:util";
import { nearestWord } from "../../engine/internal.js";

export type Flags = Record<string, { type: "string" | "boolean"; short?: string }>;

/** A flag as it was given, or an operand, which has no `flag`. */
export interface Argument {
  flag?: string;
  /** Missing for a switch, and for a flag at the very end that lacks its value. */
  value?: string;
}

/** A negative number is an operand, and no group of short flags. */
const masked = (argument: string): string => (/^-(\d|inf$|nan$)/.test(argument) ? "number" : argument);

/** The arguments of one command. Whatever is wrong with them is an error that points to its help. */
export class Arguments {
  readonly inOrder: Argument[] = [];

  constructor(
    private readonly command: string,
    args: string[],
    ownFlags: Flags,
  ) {
    const flags: Flags = { ...ownFlags, help: { type: "boolean", short: "h" } };
    // Not strict, because Node's own messages give advice that does not apply to this command.
    const { tokens } = parseArgs({ args: args.map(masked), options: flags, strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === "positional") this.inOrder.push({ value: args[token.index] });
      if (token.kind !== "option") continue;
      if (!Object.hasOwn(flags, token.name)) {
        const meant = nearestWord(token.name, Object.keys(flags));
        this.refuse(`unknown option ${token.rawName}${meant ? ` (did you mean --${meant}?)` : ""}`);
      }
      if (flags[token.name]?.type === "boolean" && token.inlineValue) this.refuse(`${token.rawName} takes no value`);
      this.inOrder.push({ flag: token.name, value: token.inlineValue === false ? args[token.index + 1] : token.value });
    }
  }

  get operands(): string[] {
    return this.values(undefined);
  }

  has(flag: string): boolean {
    return this.inOrder.some((argument) => argument.flag === flag);
  }

  /** What follows each use of a flag. `wanted` names that, in case it is missing. */
  values(flag: string | undefined, wanted = "a value"): string[] {
    return this.inOrder
      .filter((argument) => argument.flag === flag)
      .map(({ value }) => value ?? this.refuse(`--${flag} needs ${wanted}`));
  }

  /** The last value of a flag, which must be one of a few. */
  choice<T extends string>(flag: string, choices: readonly T[]): T | undefined {
    const wanted = `one of ${choices.join(", ")}`;
    const value = this.values(flag, wanted).at(-1) as T | undefined;
    return value === undefined || choices.includes(value)
      ? value
      : this.refuse(`--${flag} needs ${wanted}, not "${value}"`);
  }

  /** Which of some flags that exclude each other was given. */
  atMostOne<T extends string>(...flags: T[]): T | undefined {
    const [first, second] = flags.filter((flag) => this.has(flag));
    return second ? this.refuse(`--${first} and --${second} cannot be used together`) : first;
  }

  refuse(problem: string): never {
    throw new Error(`${problem}. See ${this.command} --help.`);
  }
}
