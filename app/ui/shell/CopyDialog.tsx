import { useEffect, useRef } from "react";
import { Modal } from "../parts/Modal";

export function CopyDialog({ what, text }: { what: string; text: string }) {
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    box.current?.focus();
    box.current?.select();
  }, []);
  return (
    <Modal title={`Copy the ${what}`}>
      <p role="alert">The browser did not let the page use the clipboard. The text is selected: copy it from here.</p>
      <textarea
        ref={box}
        aria-label="Text to copy"
        readOnly
        rows={10}
        value={text}
        onCopy={(event) => {
          // A text area would turn CRLF into LF.
          const { selectionStart, selectionEnd, textLength } = event.currentTarget;
          if (selectionEnd - selectionStart < textLength) return;
          event.clipboardData.setData("text/plain", text);
          event.preventDefault();
        }}
      />
    </Modal>
  );
}
