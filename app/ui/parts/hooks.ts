import { useEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useStore } from "zustand";
import { ask, keepAsking } from "../../session/client/engine";
import { latestOnly } from "../../session/scheduling";
import { type State, store, watch } from "../../session/store";
import type { Queries } from "../../worker/queries";

export const usePage = <T>(select: (state: State) => T): T => useStore(store, select);

/** The worker's answer to a request, asked again when the texts change. The last answer stays until the next comes. */
export function useAnswer<Name extends keyof Queries>(
  name: Name,
  request: Parameters<Queries[Name]>[1],
): ReturnType<Queries[Name]> | undefined {
  const [answer, setAnswer] = useState<ReturnType<Queries[Name]>>();
  const question = JSON.stringify(request);
  const newest = useRef(question);
  const refresh = useMemo(
    () =>
      latestOnly(async () => {
        const reply = await ask(name, JSON.parse(newest.current));
        // Left to itself, React would draw the answer a frame later.
        if (reply !== undefined) flushSync(() => setAnswer(reply));
      }),
    [name],
  );
  useEffect(() => {
    newest.current = question;
    refresh();
  }, [question, refresh]);
  useEffect(() => watch(["analysis"], refresh), [refresh]);
  useEffect(
    () =>
      keepAsking(name, () => {
        // A key changes the request too, as by moving the cursor, and React may not have got to that yet.
        flushSync(() => {});
        return JSON.parse(newest.current);
      }),
    [name],
  );
  return answer;
}
