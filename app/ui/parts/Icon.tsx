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
  wrap: "M2 3.5h12M2 8h9.5a2.3 2.3 0 010 4.6H8M9.5 11L8 12.6l1.5 1.6M2 12.6h3",
  whitespace: "M12.5 2.5H6.5a2.8 2.8 0 000 5.6H8M8 2.5v11M11 2.5v11",
  system: "M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11v11M9.5 3v10M11 3.6v8.8M12.3 5v6",
  light:
    "M8 5.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5M8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7",
  dark: "M13.5 9.5A5.7 5.7 0 116.5 2.5a5 5 0 007 7",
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
