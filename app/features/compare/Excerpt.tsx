import type { DiffLine, Fault } from "../../repro/comparison";

const AROUND_A_FAULT = 2;
const MOST_LINES_OF_A_FAULT = 8;

function Line({ line, isApart, isAtFault }: { line: DiffLine; isApart: boolean; isAtFault: boolean }) {
  const { text, source, result, mark } = line;
  const [change, Text] =
    source && result
      ? (["same", "span"] as const)
      : source
        ? (["removed", "del"] as const)
        : (["added", "ins"] as const);
  return (
    <div className={`line ${change}${isApart ? " apart" : ""}${isAtFault ? " at-fault" : ""}`}>
      <span className="number">{source ?? result}</span>
      <Text>
        {text.slice(0, mark?.from)}
        {mark && <mark>{text.slice(mark.from, mark.to)}</mark>}
        {mark && text.slice(mark.to)}
      </Text>
    </div>
  );
}

/** Whether lines are left out between two that are shown one after the other. */
const isGapBetween = (above: DiffLine | undefined, line: DiffLine): boolean =>
  !!above?.source && !!above.result && !!line.source && line.source > above.source + 1;

/** Some lines of a diff, by their indices. */
function Lines({ diff, indices, atFault }: { diff: DiffLine[]; indices: number[]; atFault: number[] }) {
  return (
    <div className="lines">
      {indices.map((index, at) => {
        const line = diff[index] as DiffLine;
        const isApart = at > 0 && (indices[at - 1] !== index - 1 || isGapBetween(diff[index - 1], line));
        return <Line key={index} line={line} isApart={isApart} isAtFault={atFault.includes(index)} />;
      })}
    </div>
  );
}

/** The lines of a fault in the source and in the result, with a few around each. */
export function Excerpt({ diff, fault }: { diff: DiffLine[]; fault: Fault }) {
  const length = Math.min(fault.lines, MOST_LINES_OF_A_FAULT);
  const isFrom = (first: number | undefined, line: number | undefined) =>
    !!first && !!line && line >= first && line < first + length;
  const atFault = [...diff.keys()].filter(
    (index) => isFrom(fault.source?.line, diff[index]?.source) || isFrom(fault.result?.line, diff[index]?.result),
  );
  const indices = [...diff.keys()].filter((index) =>
    atFault.some((other) => Math.abs(other - index) <= AROUND_A_FAULT),
  );
  return indices.length > 0 && <Lines diff={diff} indices={indices} atFault={atFault} />;
}
