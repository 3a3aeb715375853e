import { Icon, type IconName } from "./Icon";

interface Props {
  icon: IconName;
  /** Shown beside the icon where the pane has room. */
  label: string;
  title: string;
  isOn: boolean;
  onToggle(): void;
}

export function Switch({ icon, label, title, isOn, onToggle }: Props) {
  return (
    <button
      type="button"
      className="icon-button switch"
      aria-label={label}
      title={title}
      aria-pressed={isOn}
      onClick={onToggle}
    >
      <Icon name={icon} />
      <span className="if-room">{label}</span>
    </button>
  );
}
