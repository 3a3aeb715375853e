import { expect, test } from "vitest";
import { store } from "../../session/store";
import { chooseFault, followChosenFault } from "./chosen-fault";

const kind = "comment-lost";
const arrive = (...messages) => followChosenFault(messages.map((message) => ({ kind, message })));
const chosenIndex = () => store.getState().report.fault?.index;

test("the choice follows its finding when another comes before it", () => {
  chooseFault({ kind, index: 1, message: "b" });
  arrive("new", "a", "b");
  expect(chosenIndex()).toBe(2);
});

test("the choice outlasts a moment with no findings, as while the source is broken", () => {
  chooseFault({ kind, index: 1, message: "b" });
  arrive();
  arrive("b", "c");
  expect(chosenIndex()).toBe(0);
});

test("the choice is dropped when another finding takes its place", () => {
  chooseFault({ kind, index: 0, message: "a" });
  arrive("a", "b");
  arrive("b");
  expect(chosenIndex()).toBeUndefined();
});

test("the choice stays when its comment is edited", () => {
  chooseFault({ kind, index: 0, message: "a" });
  arrive("a", "b");
  arrive("ax", "b");
  expect(chosenIndex()).toBe(0);
});

test("a choice that came with a link names what the first verdict has there", () => {
  chooseFault({ kind, index: 0, message: "of other work" });
  store.setState(({ report }) => ({ report: { ...report, fault: { kind, index: 1 } } }));
  arrive("a", "b");
  arrive("b");
  expect(chosenIndex()).toBe(0);
});
