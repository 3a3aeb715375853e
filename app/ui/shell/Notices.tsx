import { dismiss } from "../../session/notices";
import type { Notice } from "../../session/store";
import { usePage } from "../parts/hooks";
import { IconButton } from "../parts/Icon";

function Item({ notice: { topic, tone, text, actions = [] } }: { notice: Notice }) {
  const take = (run: () => void) => {
    dismiss(topic);
    run();
  };
  return (
    <div className={`notice ${tone}`} role={tone === "trouble" ? "alert" : undefined}>
      <p>{text}</p>
      {actions.map(({ label, run }) => (
        <button key={label} type="button" className="outlined" onClick={() => take(run)}>
          {label}
        </button>
      ))}
      <IconButton icon="close" label="Dismiss" onClick={() => dismiss(topic)} />
    </div>
  );
}

export function Notices() {
  const notices = usePage((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <Item key={notice.topic + notice.text} notice={notice} />
      ))}
    </div>
  );
}
