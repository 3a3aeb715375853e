/** Remembers an answer for each subject, for as long as the subject lives and the `variant` stays the same. */
export function memo<Subject extends object, Value, Variant = void>(
  compute: (subject: Subject, variant: Variant) => Value,
): (subject: Subject, variant: Variant) => Value {
  const known = new WeakMap<Subject, { key: string; value: Value }>();
  return (subject, variant) => {
    const key = JSON.stringify(variant ?? null);
    let last = known.get(subject);
    if (last?.key !== key) {
      last = { key, value: compute(subject, variant) };
      known.set(subject, last);
    }
    return last.value;
  };
}
