import { Fragment, type KeyboardEvent, useEffect, useId, useLayoutEffect, useRef } from "react";
import type { Command } from "../../session/store";
import { Icon } from "./Icon";
import { rove } from "./roving";

export interface MenuItem extends Command {
  note?: string;
  /** A heading, shown above the first item that has it. */
  group?: string;
  /** For a line above it, with no heading. */
  startsGroup?: boolean;
  /** The keys that do the same without the menu, such as "F2". */
  keys?: string | undefined;
  /** For a switch. */
  isOn?: boolean;
  /** For one of several choices in a group. */
  isChosen?: boolean;
  /** Shows what the item would do, while the pointer or the focus is on it. Returns a function that ends this. */
  preview?(): () => void;
}

/** What a menu opens beside: a button's box, or the place of the pointer. */
export type Anchor = Pick<DOMRect, "left" | "top" | "bottom">;

const MARGIN = 6;

/** With this share of the window below its button, a long menu scrolls there. Over the button, a second click would choose an item. */
const AMPLE_SHARE = 0.75;

/** Under the anchor where it fits, else above it, else over it. */
function place(menu: HTMLElement, { left, top, bottom }: Anchor): void {
  const room = Math.floor(innerHeight - MARGIN - bottom - 2);
  menu.style.maxHeight = room >= AMPLE_SHARE * innerHeight ? `${room}px` : "";
  const { offsetWidth: width, offsetHeight: height } = menu;
  const lowest = innerHeight - height - MARGIN;
  const above = top - height - 2;
  menu.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - width - MARGIN))}px`;
  menu.style.top = `${bottom + 2 <= lowest ? bottom + 2 : above >= MARGIN ? above : Math.max(MARGIN, lowest)}px`;
}

function roleOf({ isOn, isChosen }: MenuItem) {
  if (isOn !== undefined) return { role: "menuitemcheckbox", "aria-checked": isOn };
  return isChosen === undefined ? { role: "menuitem" } : { role: "menuitemradio", "aria-checked": isChosen };
}

/** The next item, going round, whose label starts with a letter that was typed. */
function nextStartingWith(letter: string, items: readonly MenuItem[], from: number): number | undefined {
  const fitting = items.flatMap(({ label }, index) => (label[0]?.toLowerCase() === letter.toLowerCase() ? index : []));
  return fitting.find((index) => index > from) ?? fitting[0];
}

interface Props {
  label: string;
  items: readonly MenuItem[];
  anchor: Anchor;
  returnFocus(): void;
  onClose(): void;
}

/** An open menu, over the rest of the page. It closes on a choice, on Escape and on a click elsewhere. */
export function MenuList({ label, items, anchor, returnFocus, onClose }: Props) {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const endPreview = useRef<(() => void) | undefined>(undefined);
  const preview = (item?: MenuItem) => {
    endPreview.current?.();
    endPreview.current = item?.preview?.();
  };
  useLayoutEffect(() => {
    const element = menu.current as HTMLElement;
    element.showPopover();
    place(element, anchor);
    element.querySelector("button")?.focus();
    return () => endPreview.current?.();
  }, [anchor]);

  // Left to the browser, letting go of the right-click that opened it would close it.
  useEffect(() => {
    const listeners = new AbortController();
    const options = { signal: listeners.signal, capture: true };
    const isOurs = ({ target }: Event) =>
      (target as Element).closest(".menu, [aria-haspopup=menu][aria-expanded=true]");
    addEventListener("pointerdown", (event) => isOurs(event) || onClose(), options);
    addEventListener("resize", () => menu.current && place(menu.current, anchor), options);
    return () => listeners.abort();
  }, [onClose, anchor]);

  const close = () => {
    returnFocus();
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const { key, currentTarget, target } = event;
    if (key === "Tab") return close();
    const buttons = [...currentTarget.querySelectorAll("button")];
    const from = buttons.indexOf(target as HTMLButtonElement);
    const isLetter = key.length === 1 && !event.ctrlKey && !event.metaKey;
    const next = isLetter
      ? nextStartingWith(key, items, from)
      : rove(key, from, buttons.length, ["ArrowUp", "ArrowDown"]);
    if (key === "Escape") close();
    else if (next === undefined) return;
    else buttons[next]?.focus();
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <div
      ref={menu}
      className="menu"
      popover="manual"
      role="menu"
      aria-label={label}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
    >
      {items.map((item, index) => (
        <Fragment key={`${item.group} ${item.label}`}>
          {(item.startsGroup || item.group !== items[index - 1]?.group) && (
            <div id={id + index} className="menu-group">
              {item.group}
            </div>
          )}
          <button
            type="button"
            {...roleOf(item)}
            aria-keyshortcuts={item.keys}
            aria-describedby={item.group ? id + items.findIndex(({ group }) => group === item.group) : undefined}
            tabIndex={index ? -1 : 0}
            onClick={() => {
              close();
              item.run();
            }}
            onFocus={() => preview(item)}
            onPointerEnter={() => preview(item)}
            onPointerLeave={() => preview()}
          >
            <span className="menu-label">
              {item.label}
              {(item.isOn || item.isChosen) && <Icon name="check" />}
              {item.keys && (
                <span className="keys" aria-hidden="true">
                  {item.keys.replace("ArrowUp", "↑").replace("ArrowDown", "↓")}
                </span>
              )}
            </span>
            {item.note && <span className="quiet"> {item.note}</span>}
          </button>
        </Fragment>
      ))}
    </div>
  );
}
