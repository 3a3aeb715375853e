import { useMemo, useState } from "react";
import { count, figure, shorten } from "../../shared/wording";
import { Checkbox } from "../../ui/parts/Checkbox";
import { usePage } from "../../ui/parts/hooks";
import "./pinned-lines.css";

const MOST_LINES_LISTED = 100;

interface Props {
  /** Counted from 1. */
  pinned: readonly number[];
  onChange(pinned: number[]): void;
}

/** Lets the user choose lines of the source that Shrink must keep. */
export function PinnedLines({ pinned, onChange }: Props) {
  const source = usePage((state) => state.source.text);
  const [isOpen, setIsOpen] = useState(false);
  const [search, setSearch] = useState("");
  const found = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const lines = isOpen ? Array.from(source.iterLines(), (text, index) => ({ text, number: index + 1 })) : [];
    return lines.filter(
      ({ text, number }) => text.trim() && (text.toLowerCase().includes(wanted) || String(number) === wanted),
    );
  }, [source, search, isOpen]);
  return (
    <details className="pinned-lines" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>Pin lines that must stay{pinned.length > 0 && ` (${count(pinned.length, "line")} pinned)`}</summary>
      <p className="quiet">A real tool may refuse a file without some lines. A pinned line keeps its header too.</p>
      <input
        type="search"
        aria-label="Find a line to pin"
        placeholder="Find a line by its text or number"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <div className="choices">
        {found.slice(0, MOST_LINES_LISTED).map(({ text, number }) => (
          <Checkbox
            key={number}
            isChecked={pinned.includes(number)}
            onChange={(isPinned) => onChange(isPinned ? [...pinned, number] : pinned.filter((each) => each !== number))}
          >
            <span className="quiet">{number}</span> {shorten(text, 100)}
          </Checkbox>
        ))}
      </div>
      {found.length > MOST_LINES_LISTED && (
        <p className="quiet">Search to reach the other {figure(found.length - MOST_LINES_LISTED)}.</p>
      )}
    </details>
  );
}
