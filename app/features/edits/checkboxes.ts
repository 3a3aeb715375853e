import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { askingAhead, following } from "../../editor/following";
import { askCurrent } from "../../session/client/engine";
import { changeText } from "../../session/editing";
import { type ScriptCommand, switchChanges } from "../../shared/switching";

const found = StateEffect.define<ScriptCommand[]>();

/** They move with the text until the worker has read it again. */
const commands = StateField.define<ScriptCommand[]>({
  create: () => [],
  update(known, { effects, changes, docChanged, newDoc }) {
    const latest = effects.find((effect) => effect.is(found))?.value;
    if (latest || !docChanged) return latest ?? known;
    return known
      .map((it) => ({ ...it, from: newDoc.lineAt(changes.mapPos(it.from)).from, to: changes.mapPos(it.to, -1) }))
      .filter(({ from, to }) => from < to);
  },
});

function toggle(view: EditorView, index: number): void {
  const command = view.state.field(commands)[index];
  if (!command) return;
  changeText("edits", switchChanges(command, view.state.sliceDoc(command.from, command.to)));
  const now = view.state.field(commands);
  view.dispatch({ effects: found.of(now.map((it, at) => (at === index ? { ...it, isOn: !command.isOn } : it))) });
}

/** A column of our own, as CodeMirror hides its gutters from screen readers. Only the boxes near the view exist. */
class Column {
  private readonly dom = Object.assign(document.createElement("div"), { className: "edit-checkboxes" });
  /** By the command's index, so that a box keeps the focus as it is switched. */
  private readonly boxes = new Map<number, HTMLInputElement>();

  constructor(private readonly view: EditorView) {
    view.scrollDOM.append(this.dom);
  }

  update({ startState, state, viewportChanged, geometryChanged }: ViewUpdate): void {
    if (viewportChanged || geometryChanged || startState.field(commands) !== state.field(commands)) this.draw();
  }

  destroy(): void {
    this.dom.remove();
  }

  private draw(): void {
    const { view, boxes } = this;
    const all = view.state.field(commands);
    const isNear = (command?: ScriptCommand) =>
      command && command.to >= view.viewport.from && command.from <= view.viewport.to;
    for (const [index, box] of boxes) {
      if (isNear(all[index])) continue;
      box.parentElement?.remove();
      boxes.delete(index);
    }
    let previous: Element | null = null;
    for (const [index, command] of all.entries()) {
      if (!isNear(command)) continue;
      const box: HTMLInputElement = boxes.get(index) ?? this.addBox(index, previous);
      const label = box.parentElement as HTMLElement;
      box.checked = command.isOn;
      label.style.top = `${view.lineBlockAt(command.from).top + view.documentPadding.top}px`;
      previous = label;
    }
  }

  private addBox(index: number, after: Element | null): HTMLInputElement {
    const label = Object.assign(document.createElement("label"), { title: "Switch this edit off or on" });
    const box = label.appendChild(document.createElement("input"));
    box.type = "checkbox";
    box.setAttribute("aria-label", `Edit ${index + 1}`);
    box.addEventListener("change", () => toggle(this.view, index));
    this.dom.insertBefore(label, after ? after.nextSibling : this.dom.firstChild);
    this.boxes.set(index, box);
    return box;
  }
}

/** Beside each command, a checkbox that switches it off by commenting its lines out. */
export const checkboxes: Extension = [
  commands,
  ViewPlugin.fromClass(Column),
  askingAhead("scriptCommands", () => null),
  following(["analysis"], async (view, isAlive) => {
    const latest = await askCurrent("scriptCommands", null);
    if (latest && isAlive()) view.dispatch({ effects: found.of(latest) });
  }),
];
