import type { ReactNode } from "react";

interface Props {
  isChecked: boolean;
  onChange(isChecked: boolean): void;
  children: ReactNode;
}

export function Checkbox({ isChecked, onChange, children }: Props) {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={isChecked} onChange={({ target }) => onChange(target.checked)} />
      <span>{children}</span>
    </label>
  );
}
