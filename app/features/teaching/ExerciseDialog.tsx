import { useState } from "react";
import { choiceAmong, type Exercise, GOAL_VIEWS } from "../../repro/snapshot";
import { load } from "../../session/loading";
import { copyLink, linkTo } from "../../session/sharing";
import { closeDialog, openDialog, type State, store } from "../../session/store";
import { Checkbox } from "../../ui/parts/Checkbox";
import { useAnswer, usePage } from "../../ui/parts/hooks";
import { Modal } from "../../ui/parts/Modal";
import { Prose } from "../../ui/parts/Prose";
import { snapshotOfExercise } from "./exercises";
import { Hints } from "./Hints";
import { requirementsAmong } from "./notations";
import { RequirementChoices } from "./RequirementChoices";
import "./dialogs.css";

/** Closing the dialog loses nothing: the form comes back, with new texts only if the page has gone on to others. */
let unfinished: { form: Exercise; over: Pick<State, "source" | "result"> } | undefined;

function firstForm({ source, result, exercise }: State): Exercise {
  const { form, over } = unfinished ?? {};
  const isBeingTried = exercise?.goal === form?.goal;
  if (form && (isBeingTried || (over?.source === source && over.result === result))) return form;
  const words = form ?? {
    title: "",
    instructions: "",
    checksComments: false,
    requires: [],
    goalView: "hidden" as const,
  };
  return { ...words, source: source.text.toString(), edits: "", goal: result.text.toString() };
}

export function ExerciseDialog() {
  const [form, setForm] = useState(() => firstForm(store.getState()));
  const onPage = usePage((state) => state.exercise);
  const change = (fields: Partial<Exercise>) => {
    unfinished = { form: { ...form, ...fields }, over: store.getState() };
    setForm(unfinished.form);
  };
  const { title, instructions: _, goalView, ...checked } = form;
  const preview = useAnswer("exercisePreview", checked);
  const choices = preview?.choices ?? [];
  const requires = requirementsAmong(choices, form.requires);
  const snapshot = () => snapshotOfExercise({ ...form, title: title.trim() || "Exercise", requires }, store.getState());
  const share = () => {
    closeDialog();
    void copyLink("link to the exercise", linkTo(snapshot()));
  };
  const open = () => {
    closeDialog();
    load(snapshot(), "derived", "This is what a learner sees.");
  };
  const embed = () => {
    open();
    openDialog("embed");
  };
  const textField = (label: string, field: "instructions" | "source" | "edits" | "goal", rows: number) => (
    <label className={`field field-${field}`}>
      {label}
      <textarea
        rows={rows}
        value={form[field]}
        placeholder={
          field === "instructions" ? "Put `backticks` around code. All else is shown as plain text." : undefined
        }
        spellCheck={field === "instructions"}
        autoCapitalize={field === "instructions" ? undefined : "off"}
        onChange={({ target }) => change({ [field]: target.value })}
      />
    </label>
  );
  const actions = [
    { label: "Copy the link", run: share },
    { label: "Try it out", run: open },
    { label: "Embed it", run: embed },
  ];
  return (
    <Modal title="Write an exercise" actions={actions} isReady={!!preview && "hints" in preview}>
      {onPage && onPage.goal !== form.goal && (
        <p>
          <button type="button" className="link" onClick={() => change(onPage)}>
            Edit the exercise that is open, and see its goal
          </button>
        </p>
      )}
      <div className="exercise-form">
        <label className="field">
          Title
          <input value={title} maxLength={200} onChange={({ target }) => change({ title: target.value })} />
        </label>
        {textField("Instructions", "instructions", 2)}
        {textField("Start", "source", 7)}
        {textField("Goal, shown only as a solution", "goal", 7)}
        {textField("Commands to start with, if any", "edits", 1)}
        <Checkbox isChecked={form.checksComments} onChange={(checksComments) => change({ checksComments })}>
          The goal's comments must be there too
        </Checkbox>
        <RequirementChoices choices={choices} requires={requires} onChange={(chosen) => change({ requires: chosen })} />
        <label className="field">
          Show the data to write
          <select
            value={goalView}
            onChange={({ target }) => change({ goalView: choiceAmong(GOAL_VIEWS, target.value) })}
          >
            <option value="hidden">No</option>
            <option value="picture">As a picture</option>
            <option value="json">As JSON</option>
          </select>
        </label>
      </div>
      <div className="exercise-preview" aria-live="polite">
        {preview && "flaw" in preview && (
          <p className="bad">
            <Prose text={preview.flaw} />
          </p>
        )}
        {preview && "hints" in preview && (
          <>
            <p className="quiet">
              Any result with the goal's data{requires.length > 0 && ", written as you require,"} solves it. At the
              start, the hints are:
            </p>
            <Hints hints={preview.hints} />
          </>
        )}
      </div>
    </Modal>
  );
}
