import { expect, test } from "vitest";
import { inspect, parse } from "../../index.js";
import { randomDocument } from "../../testing/documents.js";
import { Random } from "../../testing/random.js";

const DOCUMENTS = 300;

const withoutSpaces = (text) => text.replace(/[ \t]/g, "");
const ownersIn = (text) => inspect(text).comments.map(({ from, to, owner }) => [text.slice(from, to).trimEnd(), owner]);

test("the options of format change only spaces, keep the data and the owners, and are done at once", () => {
  for (let seed = 1; seed <= DOCUMENTS; seed++) {
    const random = new Random(seed);
    const source = randomDocument(random);
    const indent = () => random.pick([undefined, undefined, 0, 1, 4, "tab"]);
    const options = {
      alignEquals: random.pick([true, false]),
      alignComments: random.pick([true, false]),
      indentArrays: indent(),
      indentTables: indent(),
      indentKeys: indent(),
    };
    const plain = `${parse(source).format()}`;
    const result = `${parse(source).format(options)}`;
    const example = `seed ${seed}, ${JSON.stringify(options)}\n${source}`;
    expect(withoutSpaces(result), example).toBe(withoutSpaces(plain));
    expect(parse(result).toTagged(), example).toEqual(parse(source).toTagged());
    expect(ownersIn(result), example).toEqual(ownersIn(plain));
    expect(`${parse(result).format(options)}`, example).toBe(result);
  }
}, 60_000);
