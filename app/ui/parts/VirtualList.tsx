import { useVirtualizer } from "@tanstack/react-virtual";
import { type CSSProperties, type HTMLAttributes, type ReactNode, useEffect, useId, useRef } from "react";
import type { RowPage, RowWindow } from "../../shared/paging";

/** Rows are fetched in blocks, so that a little scrolling needs no request. */
const BLOCK = 20;
const KEYS = /^(?:Arrow(?:Up|Down|Left|Right)|Page(?:Up|Down)|Home|End)$/;

export const FIRST_ROWS: RowWindow = { first: 0, count: 2 * BLOCK };

export interface RowPlace {
  id: string;
  style: CSSProperties;
  "aria-selected": boolean;
}

interface Props<Row> extends Omit<HTMLAttributes<HTMLDivElement>, "children"> {
  page: RowPage<Row>;
  rowHeight: number;
  onWindow(window: RowWindow): void;
  onMove(key: string): void;
  children(row: Row, place: RowPlace, index: number): ReactNode;
}

/** A list of which only the rows in view exist. It keeps the focus itself, since a row can scroll out of existence. */
export function VirtualList<Row>({ page, rowHeight, onWindow, onMove, children, ...attributes }: Props<Row>) {
  const { total, first, rows, selected } = page;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
  });
  const inView = virtualizer.getVirtualItems();
  const start = Math.floor(Math.max(0, (inView[0]?.index ?? 0) - BLOCK / 2) / BLOCK) * BLOCK;
  const count = (Math.ceil(inView.length / BLOCK) + 2) * BLOCK;

  useEffect(() => onWindow({ first: start, count }), [start, count, onWindow]);
  useEffect(() => {
    if (selected >= 0) virtualizer.scrollToIndex(selected);
  }, [selected, virtualizer]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the role is among the attributes
    <div
      {...attributes}
      ref={scroller}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: as above
      tabIndex={0}
      {...(selected >= first && selected < first + rows.length && { "aria-activedescendant": id + selected })}
      onKeyDown={(event) => {
        // A field within a row has keys of its own.
        if (event.target !== event.currentTarget) return;
        if (event.altKey || !KEYS.test(event.key)) return attributes.onKeyDown?.(event);
        event.preventDefault();
        onMove(event.key);
      }}
    >
      <div className="rows" style={{ height: total * rowHeight }}>
        {rows.map((row, offset) => {
          const index = first + offset;
          const style = { top: index * rowHeight, height: rowHeight };
          return children(row, { id: id + index, style, "aria-selected": index === selected }, index);
        })}
      </div>
    </div>
  );
}
