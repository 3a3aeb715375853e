import { Component, type ReactNode } from "react";
import { flushDraft } from "../../session/autosave";
import { saveRepro, saveSource } from "../../session/download";

/** Shows a render error in place of its children. The texts are in the store, which it does not touch. */
export class Boundary extends Component<{ children: ReactNode }, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: String(error) };
  }

  override componentDidCatch(): void {
    flushDraft();
  }

  override render() {
    if (this.state.failure === null) return this.props.children;
    const ways = {
      "Try again": () => this.setState({ failure: null }),
      "Reload the page": () => location.reload(),
      "Download the source": saveSource,
      "Save a repro file": saveRepro,
    };
    return (
      <div className="failure" role="alert">
        <p>This could not be shown. Your text is intact.</p>
        <pre>{this.state.failure}</pre>
        <div className="buttons">
          {Object.entries(ways).map(([label, run]) => (
            <button key={label} type="button" className="outlined" onClick={run}>
              {label}
            </button>
          ))}
        </div>
      </div>
    );
  }
}
