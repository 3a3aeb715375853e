import type { Item } from "../../../../engine/internal";
import type { Omission } from "../../../repro/comparison";
import type { Call, Request } from "../../../repro/export/calls";
import { AskedData } from "./asked-data";
import type { Limit } from "./peers/peer";

/** The part of a script that one library can run. */
export interface Assignment {
  requests: Request[];
  calls: Call[];
  omissions: Omission[];
  data: AskedData;
}

/** A request runs whole or not at all, and nothing is put in its place. */
export function assign(source: Item, script: readonly Request[], limit: Limit): Assignment {
  const data = new AskedData(source);
  const [requests, omissions]: [Request[], Omission[]] = [[], []];
  for (const request of script) {
    const { from, to, line, command, manner, calls } = request;
    const omit = (message: string, isSkipped = true) => omissions.push({ from, to, line, message, isSkipped });
    const reason = calls
      ? calls.map((call) => limit(call, request, source)).find(Boolean)
      : "it is given data, and this edit is about the text";
    if (reason || !calls) omit(`Cannot express \`${command}\`: ${reason}.`);
    else if (omissions.some(({ isSkipped }) => isSkipped) && !calls.every((call) => data.allows(call))) {
      omit(`Left out \`${command}\`: it builds on an edit that was left out.`);
    } else {
      if (manner) omit(`Cannot express \`${manner}\`, and ran \`${command}\` without it.`, false);
      for (const call of calls) data.apply(call);
      requests.push(request);
    }
  }
  return { requests, calls: requests.flatMap(({ calls }) => calls ?? []), omissions, data };
}
