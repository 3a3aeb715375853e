import { Fragment, type KeyboardEvent, type ToggleEvent, useId, useLayoutEffect, useRef, useState } from "react";
import type { Command } from "../../session/store";
import { Icon } from "./Icon";
import { rove } from "./roving";

interface MenuItem extends Command {
  note?: string;
  /** A heading, shown above the first item that has it. */
  group?: string;
}

const MARGIN = 6;

/** Under the button where it fits, else on the side with more room. */
function place(menu: HTMLElement, button: HTMLElement): void {
  const { left, top, bottom } = button.getBoundingClientRect();
  const below = innerHeight - bottom;
  const fitsBelow = below > menu.scrollHeight + MARGIN * 2 || below > top;
  menu.style.maxHeight = `${(fitsBelow ? below : top) - MARGIN * 2}px`;
  menu.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - menu.offsetWidth - MARGIN))}px`;
  menu.style.top = `${fitsBelow ? bottom + 2 : top - menu.offsetHeight - 2}px`;
}

export function Menu({ label, items, className }: { label: string; items: MenuItem[]; className?: string }) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const [isOpen, setIsOpen] = useState(false);

  useLayoutEffect(() => {
    if (!isOpen || !menu.current || !button.current) return;
    place(menu.current, button.current);
    menu.current.querySelector("button")?.focus();
  }, [isOpen]);

  const close = () => {
    menu.current?.hidePopover();
    button.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Tab") return close();
    const buttons = [...event.currentTarget.querySelectorAll("button")];
    const next = rove(event.key, buttons.indexOf(event.target as HTMLButtonElement), buttons.length, [
      "ArrowUp",
      "ArrowDown",
    ]);
    if (next === undefined) return;
    event.preventDefault();
    buttons[next]?.focus();
  };
  const onToggle = ({ newState }: ToggleEvent) => setIsOpen(newState === "open");
  const take = (item: MenuItem) => {
    close();
    item.run();
  };

  return (
    <>
      <button
        ref={button}
        type="button"
        className={className}
        popoverTarget={id}
        aria-haspopup="menu"
        aria-expanded={isOpen}
      >
        {label}
        <Icon name="down" />
      </button>
      <div
        ref={menu}
        id={id}
        className="menu"
        popover="auto"
        role="menu"
        aria-label={label}
        onToggle={onToggle}
        onKeyDown={onKeyDown}
      >
        {isOpen &&
          items.map((item, index) => (
            <Fragment key={item.label}>
              {item.group !== items[index - 1]?.group && <div className="menu-group">{item.group}</div>}
              <button type="button" role="menuitem" tabIndex={index ? -1 : 0} onClick={() => take(item)}>
                {item.label}
                {item.note && <span className="quiet"> {item.note}</span>}
              </button>
            </Fragment>
          ))}
      </div>
    </>
  );
}
