import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { decodeLink, encodeLink, MAX_INFLATED_BYTES } from "./link";
import { BLANK, FormatError, readSnapshot, type Snapshot } from "./snapshot";

/** Set LINK_FUZZ_RUNS for a long run. */
const numRuns = Number(process.env.LINK_FUZZ_RUNS ?? 400);
const FUZZ_TIMEOUT = 30_000 + numRuns * 20;

const pack = (data: string | Uint8Array) => `#v1/${deflateSync(data).toString("base64url")}`;
const SAMPLE: Snapshot = { ...BLANK, source: "\uFEFF# 🌱\r\n[a]\nb = 'c'", edits: "remove a.b\n", expected: "[a]" };
const LINK = pack(JSON.stringify(SAMPLE));

test("any text comes back from a link, half a surrogate pair included", async () => {
  const text = fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)) });
  const roundTrip = async (source: string, edits: string) => {
    const snapshot = { ...BLANK, source, edits };
    expect(await decodeLink((await encodeLink(snapshot)) ?? "")).toEqual(snapshot);
  };
  await fc.assert(fc.asyncProperty(text, text, roundTrip), { seed: 1, numRuns: 100 });
});

test.each([
  ["an escaped slash", LINK.replace("/", "%2F")],
  ["the end of a sentence after it", `${LINK}).`],
  ["fields from a later release", pack(JSON.stringify({ ...SAMPLE, colour: "red" }))],
])("a link opens with %s", async (_, fragment) => {
  expect(await decodeLink(fragment)).toEqual(SAMPLE);
});

test.each([
  ["is cut off", LINK.slice(0, -9), /cut off or corrupt/],
  ["is empty", "#v1/", /cut off or corrupt/],
  ["is not ours", "#top", /cut off or corrupt/],
  ["holds no JSON", pack("a = 1"), /cut off or corrupt/],
  ["holds no source", pack('{"edits":""}'), /cut off or corrupt/],
  ["holds no UTF-8", pack(Buffer.from('{"source":"\xe9","edits":""}', "latin1")), /cut off or corrupt/],
  ["is newer", LINK.replace("v1", "v2"), /newer tomlens \(format v2\)/],
])("a link that %s is refused", async (_, fragment, cause) => {
  await expect(decodeLink(fragment)).rejects.toThrow(cause);
});

test("inflating stops at the limit", async () => {
  const bomb = pack(Buffer.alloc(16 * MAX_INFLATED_BYTES, " "));
  const decode = vi.spyOn(TextDecoder.prototype, "decode");
  await expect(decodeLink(bomb)).rejects.toThrow(/more than 8 MiB/);
  const inflated = decode.mock.calls.reduce((sum, [piece]) => sum + (piece?.byteLength ?? 0), 0);
  decode.mockRestore();
  expect(inflated).toBeLessThanOrEqual(MAX_INFLATED_BYTES);
});

test("no link is made that could not be opened", async () => {
  expect(await encodeLink({ ...BLANK, source: "é".repeat(MAX_INFLATED_BYTES / 2) })).toBeUndefined();
});

describe("fuzzing", { timeout: FUZZ_TIMEOUT }, () => {
  const splices = (pieces: fc.Arbitrary<string>) =>
    fc.array(fc.tuple(fc.noBias(fc.nat(400)), fc.nat(6), pieces), { minLength: 1, maxLength: 3 });
  const spliced = (text: string, cuts: [number, number, string][]) =>
    cuts.reduce(
      (old, [at, length, insert]) => old.slice(0, at % old.length) + insert + old.slice((at % old.length) + length),
      text,
    );

  /** A link is either refused with a message for the user, or gives a whole and valid state. */
  async function open(fragment: string): Promise<Snapshot | undefined> {
    const outcome = await decodeLink(fragment).catch((error: unknown) => error);
    if (outcome instanceof FormatError) return undefined;
    expect(readSnapshot(outcome)).toEqual(outcome);
    return outcome as Snapshot;
  }

  test("a damaged address never opens as other text", async () => {
    const pieces = fc.oneof(fc.stringMatching(/^[\w-]{0,2}$/), fc.string({ unit: "binary", maxLength: 2 }));
    const check = async (cuts: [number, number, string][]) => {
      expect((await open(spliced(LINK, cuts))) ?? SAMPLE).toEqual(SAMPLE);
    };
    await fc.assert(fc.asyncProperty(splices(pieces), check), { seed: 2, numRuns });
  });

  test("damaged JSON is refused or read as valid state", async () => {
    const pieces = fc.constantFrom(
      "",
      '"',
      "\\",
      "\\ud800",
      "{",
      "}",
      "[",
      ",",
      ":",
      "null",
      "-1",
      "1e999",
      '"__proto__":',
      "x",
    );
    const check = async (cuts: [number, number, string][]) =>
      void (await open(pack(spliced(JSON.stringify(SAMPLE), cuts))));
    await fc.assert(fc.asyncProperty(splices(pieces), check), { seed: 3, numRuns });
  });

  test("a field of any type is refused or read as valid state", async () => {
    const inner = fc.dictionary(fc.constantFrom("policy", "version", "side", "anchor", "head", "row"), fc.jsonValue());
    const fields = fc.dictionary(
      fc.constantFrom(...Object.keys(SAMPLE), "__proto__"),
      fc.oneof(fc.jsonValue(), inner),
      { maxKeys: 3 },
    );
    const check = async (odd: object) => void (await open(pack(JSON.stringify({ ...SAMPLE, ...odd }))));
    await fc.assert(fc.asyncProperty(fields, check), { seed: 4, numRuns });
  });
});
