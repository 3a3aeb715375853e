import { useRef, useState } from "react";
import { Icon, type IconName } from "./Icon";
import { type Anchor, type MenuItem, MenuList } from "./MenuList";

interface Props {
  label: string;
  items: readonly MenuItem[];
  className?: string;
  /** Shown in place of the label. */
  icon?: IconName;
}

/** A button that opens a menu. */
export function Menu({ label, items, className, icon }: Props) {
  const button = useRef<HTMLButtonElement>(null);
  const [anchor, setAnchor] = useState<Anchor>();
  return (
    <>
      <button
        ref={button}
        type="button"
        className={icon ? "icon-button" : className}
        {...(icon && { "aria-label": label, title: label })}
        aria-haspopup="menu"
        aria-expanded={!!anchor}
        onClick={({ currentTarget }) => setAnchor(anchor ? undefined : currentTarget.getBoundingClientRect())}
      >
        {!icon && label}
        <Icon name={icon ?? "down"} />
      </button>
      {anchor && (
        <MenuList
          label={label}
          items={items}
          anchor={anchor}
          returnFocus={() => button.current?.focus()}
          onClose={() => setAnchor(undefined)}
        />
      )}
    </>
  );
}
