import { Fragment, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { keepLayout, keptLayout } from "../../session/preferences";

interface Props {
  id: string;
  orientation: "horizontal" | "vertical";
  /** Percentages, one for each child. */
  sizes: number[];
  children: ReactNode[];
}

/** Panes that can be resized, by pointer or by arrow keys. */
export function Split({ id, orientation, sizes, children }: Props) {
  const panels = sizes.map((size, index) => ({ name: `${id}-${index}`, size, content: children[index] }));
  const isRow = orientation === "horizontal";
  return (
    <Group
      className="split"
      orientation={orientation}
      defaultLayout={keptLayout(
        id,
        panels.map(({ name }) => name),
      )}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && keepLayout(id, layout)}
    >
      {panels.map(({ name, size, content }, index) => (
        <Fragment key={name}>
          {index > 0 && <Separator className="divider" aria-label={isRow ? "Pane width" : "Pane height"} />}
          <Panel id={name} className="panel" defaultSize={`${size}%`} minSize={isRow ? 240 : 72}>
            {content}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
