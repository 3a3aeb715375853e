const PATHS = {
  up: "M4 10l4-4 4 4",
  down: "M4 6l4 4 4-4",
  left: "M10 4L6 8l4 4",
  restart: "M3.2 6A5.2 5.2 0 113 9.5M3 2.5V6h3.5",
  right: "M6 4l4 4-4 4",
  close: "M4 4l8 8M12 4l-8 8",
  options: "M2.5 4h11M2.5 8h11M2.5 12h11",
  copy: "M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1",
  fold: "M8 1.5V6M6 4l2 2 2-2M8 14.5V10M6 12l2-2 2 2M2 8h1.5M5.5 8H7M9 8h1.5M12.5 8H14",
  link: "M6.5 9.5l3-3M7 4.5l1.2-1.2a3.1 3.1 0 014.5 4.5L11.5 9M9 11.5l-1.2 1.2a3.1 3.1 0 01-4.5-4.5L4.5 7",
  check: "M3 8.5l3.5 3.5L13 4.5",
  grip: "M3 6h10M3 10h10",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, ...rest }: ButtonProps) {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
