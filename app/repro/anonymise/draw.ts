// Draws random replacements for a family of words, a slot at a time. Words that start alike get replacements that
// start alike, and where they part, the earlier word gets the earlier letter. So every way of sorting agrees.
//   item2, item10, zip    may give    bako7, bako43, fun
import { countWhile, listIn } from "../../../engine/internal";
import { type Slot, slotsOf } from "./alphabets";

export interface Drawing {
  /** From 0 up to 1, like `Math.random`. */
  random(): number;
  kept: ReadonlySet<string>;
  /** How bad a replacement would be; 0 where nothing is wrong with it. */
  costOf(word: string, replacement: string): number;
  /** Whether vowels and consonants take turns where the choice is free, so that people can say the word. */
  isSayable: boolean;
}

interface Member {
  word: string;
  slots: Slot[];
}

/** The words of a branch that have the same text in the next slot. */
interface Fork extends Slot {
  members: Member[];
}

const TRIES = 20;
const VOWELS = [..."aeiou"];
const CONSONANTS = [..."bdfghjklmnprstvz"];

/** Some of an alphabet's entries from `first` up to `end`, in order. Nothing where there are too few. */
function sample(alphabet: readonly string[], first: number, end: number, amount: number, random: () => number) {
  if (amount > end - first) return undefined;
  const chosen = new Set<number>();
  while (chosen.size < amount) chosen.add(first + Math.floor(random() * (end - first)));
  return [...chosen].sort((a, b) => a - b).map((index) => alphabet[index] as string);
}

/** A text for each of the sorted forks of one alphabet. The fork of a kept word stays, and the rest fit around it. */
function chooseTexts(forks: Fork[], alphabet: readonly string[], { kept, random }: Drawing): string[] {
  const texts: string[] = [];
  let first = 0;
  const fillUpTo = (index: number, end: number) => {
    const free = forks.slice(texts.length, index);
    texts.push(...(sample(alphabet, first, end, free.length, random) ?? free.map(({ text }) => text)));
  };
  for (const [index, { text, members }] of forks.entries()) {
    if (!members.some(({ word }) => kept.has(word))) continue;
    const place = countWhile(alphabet, (each) => each < text);
    fillUpTo(index, place);
    texts.push(text);
    first = place + 1;
  }
  fillUpTo(forks.length, alphabet.length);
  return texts;
}

/** The forks at a slot, sorted, by their alphabet. */
function forksAt(members: Member[], at: number): Map<readonly string[], Fork[]> {
  const forks = new Map<string, Fork>();
  for (const member of members) {
    const slot = member.slots[at];
    if (!slot) continue;
    const fork = forks.get(slot.text) ?? { ...slot, members: [] };
    fork.members.push(member);
    forks.set(slot.text, fork);
  }
  const byAlphabet = new Map<readonly string[], Fork[]>();
  const sorted = [...forks.values()].sort((a, b) => (a.text < b.text ? -1 : 1));
  for (const fork of sorted) listIn(byAlphabet, fork.alphabet).push(fork);
  return byAlphabet;
}

/** The cheapest of some tries. It stops at the first that costs nothing. */
export function cheapest<T>(tries: number, make: (attempt: number) => T, costOf: (made: T) => number): T {
  let best = make(0);
  for (let [attempt, least] = [1, costOf(best)]; attempt < tries && least > 0; attempt++) {
    const made = make(attempt);
    const cost = costOf(made);
    if (cost < least) [best, least] = [made, cost];
  }
  return best;
}

export function drawFamily(words: readonly string[], drawing: Drawing): Map<string, string> {
  const replacements = new Map<string, string>();
  const branches = [{ members: words.map((word) => ({ word, slots: slotsOf(word) })), at: 0, start: "", last: "" }];
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    const { members, at, start, last } = branch;
    for (const { word, slots } of members) if (slots.length === at) replacements.set(word, start);
    for (const [alphabet, forks] of forksAt(members, at)) {
      const isFree = members.length === 1 && !drawing.kept.has(members[0]?.word ?? "");
      const takesTurns = drawing.isSayable && isFree && alphabet.at(-1) === "z";
      const choices = !takesTurns ? alphabet : /[^aeiou]/.test(last) ? VOWELS : CONSONANTS;
      const ending = forks.map((fork) => fork.members.find(({ slots }) => slots.length === at + 1)?.word);
      const costOf = (texts: string[]) =>
        ending.reduce((sum, word, index) => sum + (word ? drawing.costOf(word, start + texts[index]) : 0), 0);
      const texts = cheapest(TRIES, () => chooseTexts(forks, choices, drawing), costOf);
      for (const [index, text] of texts.entries()) {
        branches.push({ members: forks[index]?.members ?? [], at: at + 1, start: start + text, last: text });
      }
    }
  }
  return replacements;
}
