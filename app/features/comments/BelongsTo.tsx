import { useEffect, useRef } from "react";
import { useStore } from "zustand";
import { MenuList } from "../../ui/parts/MenuList";
import { openOwnerMenu, ownerMenu } from "./belongs-to";

const close = (): void => ownerMenu.setState({ menu: undefined });

/** The button that corrects the owner of the source's comment at an offset, and the menu of owners. */
export default function BelongsTo({ offset }: { offset: number }) {
  const button = useRef<HTMLButtonElement>(null);
  const menu = useStore(ownerMenu, (state) => state.menu);
  useEffect(() => close, []);
  return (
    <>
      <button
        ref={button}
        type="button"
        className="outlined belongs-to"
        aria-haspopup="menu"
        aria-expanded={!!menu}
        onClick={({ currentTarget }) => (menu ? close() : openOwnerMenu(offset, currentTarget.getBoundingClientRect()))}
      >
        Belongs to…
      </button>
      {menu && <MenuList label="Belongs to" {...menu} returnFocus={() => button.current?.focus()} onClose={close} />}
    </>
  );
}
