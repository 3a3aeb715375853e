type InstanceTest = ((this: { prototype: object }, value: unknown) => boolean) & { className: string };

/**
 * A class's `Symbol.hasInstance` that also takes the class of that name from another copy of the library.
 * A program may load both the ES module and the CommonJS build, and pass a date from one to the other.
 */
export function acrossBuilds(className: string): InstanceTest {
  function isInstance(this: { prototype: object }, value: unknown): boolean {
    if (typeof value !== "object" || !value) return false;
    if (Object.prototype.isPrototypeOf.call(this.prototype, value)) return true;
    const isSameName = Object.getPrototypeOf(value)?.constructor?.[Symbol.hasInstance]?.className === className;
    // A program's own subclass inherits this test, but has no twin.
    return isSameName && Object.hasOwn(this, Symbol.hasInstance);
  }
  return Object.assign(isInstance, { className });
}
