import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { type Command, closeDialog } from "../../session/store";
import { IconButton } from "./Icon";

interface Props {
  title: string;
  children: ReactNode;
  /** What can be done besides Cancel, the usual one first. */
  actions?: Command[];
  isReady?: boolean;
}

export function Modal({ title, children, actions, isReady }: Props) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike mere removal, hands the focus back.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} closedby="any" onCancel={closeDialog}>
      <div className="bar">
        <h2 id={id}>{title}</h2>
        <IconButton icon="close" label="Close" onClick={closeDialog} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="body" tabIndex={0}>
        {children}
      </div>
      {actions && (
        <div className="buttons">
          {actions.map(({ label, run }, index) => (
            <button
              key={label}
              type="button"
              className={index ? "outlined" : "primary"}
              disabled={!isReady}
              onClick={run}
            >
              {label}
            </button>
          ))}
          <button type="button" className="outlined" onClick={closeDialog}>
            Cancel
          </button>
        </div>
      )}
    </dialog>
  );
}
