import type { Attribution } from "../../engine/index";
import { countWhile, Exploration } from "../../engine/internal";
import type { PolicyName, Settings } from "../shared/settings";
import type { Span } from "../shared/spans";

/** A text and what is known of it, each part worked out when it is first needed. */
export class ParsedText {
  private explored: Exploration | undefined;
  private lineStarts: number[] | undefined;
  private readonly attributions: Partial<Record<PolicyName, Attribution[]>> = {};

  constructor(
    readonly text: string,
    readonly options: Settings,
  ) {}

  get exploration(): Exploration {
    this.explored ??= new Exploration(this.text, this.options);
    return this.explored;
  }

  slice({ from, to }: Span): string {
    return this.text.slice(from, to);
  }

  /** Counted from 1. */
  lineOf(offset: number): number {
    if (!this.lineStarts) {
      this.lineStarts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1))
        this.lineStarts.push(at + 1);
    }
    return countWhile(this.lineStarts, (start) => start <= offset);
  }

  comments(policy: PolicyName = this.options.policy): Attribution[] {
    this.attributions[policy] ??= this.text.includes("#") ? this.exploration.comments(policy) : [];
    return this.attributions[policy];
  }
}
