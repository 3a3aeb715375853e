import { describe, expect, test } from "vitest";
import { applyChanges } from "./base/changes.js";
import { audit, formatPath, inspect, runScript } from "./index.js";
import { caseFiles, savedForms } from "./testing/cases.js";

function ownersOf(source, options) {
  return inspect(source, options).comments.map(
    ({ from, to, owner, rule }) => `${source.slice(from, to)} => ${formatPath(owner) || "(document)"} ${rule}`,
  );
}

describe.each(caseFiles())("$file", ({ cases }) => {
  for (const { name, source, options, edits, result = source, errors = "", owners, after, verdict } of cases) {
    test(name, () => {
      for (const [form, save] of savedForms(source, after ?? result)) {
        if (verdict) {
          const damage = audit(save(source), save(after), { layout: true }).filter((finding) => finding.damage);
          const kinds = damage.map(({ kind }) => kind).join(" ");
          expect(kinds ? `damaged: ${kinds}` : "clean", form).toBe(verdict.trim());
          continue;
        }
        if (owners) {
          expect(ownersOf(save(source), options), form).toEqual(owners.trim().split("\n"));
          continue;
        }
        const { text, changes, diagnostics } = runScript(save(source), edits, options);
        const codes = diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code);
        expect(codes, form).toEqual(errors.split("\n").filter(Boolean));
        expect(text, form).toBe(save(result));
        expect(applyChanges(save(source), changes), form).toBe(text);
      }
    });
  }
});
