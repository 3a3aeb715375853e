import { type KeyboardEvent, type ReactNode, useId } from "react";
import { rove } from "./roving";

interface Props<Tab extends string> {
  label: string;
  className?: string;
  tabs: readonly Tab[];
  current: Tab;
  onChoose(tab: Tab): void;
  children: ReactNode;
}

export function Tabs<Tab extends string>({ label, className = "", tabs, current, onChoose, children }: Props<Tab>) {
  const id = useId();
  const onKeyDown = (event: KeyboardEvent) => {
    const focused = [...event.currentTarget.children].indexOf(event.target as Element);
    const next = tabs[rove(event.key, focused, tabs.length, ["ArrowLeft", "ArrowRight"]) ?? -1];
    if (!next) return;
    event.preventDefault();
    onChoose(next);
    document.getElementById(id + next)?.focus();
  };
  return (
    <div className={`pane ${className}`}>
      <div className="bar tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            key={tab}
            id={id + tab}
            type="button"
            role="tab"
            aria-selected={tab === current}
            aria-controls={id}
            tabIndex={tab === current ? 0 : -1}
            onClick={() => onChoose(tab)}
          >
            {tab.charAt(0).toUpperCase() + tab.slice(1)}
          </button>
        ))}
      </div>
      <div id={id} className="pane" role="tabpanel" aria-labelledby={id + current}>
        {children}
      </div>
    </div>
  );
}
