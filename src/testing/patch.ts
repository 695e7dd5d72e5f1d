// Replaces members of the simulated DOM's prototypes.

type Method = (...parameters: never[]) => unknown;

const ORIGINALS = Symbol.for('validated-elements.unpatched-members');

/** The members that this copy of the module has patched, so that a second patch adds to the first. */
const patched = new WeakMap<object, Set<PropertyKey>>();

function inheritedDescriptor(object: object | null, name: PropertyKey): PropertyDescriptor {
  if (!object) return {};
  const own = Object.getOwnPropertyDescriptor(object, name);
  return own ?? inheritedDescriptor(Object.getPrototypeOf(object) as object | null, name);
}

/**
 * Returns the member that a patch builds on. All windows of happy-dom share their prototypes, so a
 * patch that an earlier test file has left there is skipped.
 */
function descriptorToPatch(target: object, name: PropertyKey): PropertyDescriptor {
  if (!Object.hasOwn(target, ORIGINALS)) {
    Object.defineProperty(target, ORIGINALS, { value: new Map() });
  }
  const originals = Reflect.get(target, ORIGINALS) as Map<PropertyKey, PropertyDescriptor>;
  const current = inheritedDescriptor(target, name);
  if (!originals.has(name)) originals.set(name, current);
  const names = patched.get(target) ?? new Set();
  const descriptor = names.has(name) ? current : originals.get(name)!;
  patched.set(target, names.add(name));
  return descriptor;
}

/** happy-dom hands out a proxy for a form or a select, but calls its members on the target. */
function publicObject<Target>(receiver: Target): Target {
  const isProxied = receiver instanceof HTMLFormElement || receiver instanceof HTMLSelectElement;
  return isProxied ? ((receiver.firstChild?.parentNode as Target) ?? receiver) : receiver;
}

/** One use of a patched member. */
export interface Call<Target, Original> {
  readonly self: Target;
  /** Runs the member as it was before the patch. */
  readonly original: Original;
  /** The function that the caller has called. */
  readonly callee: Method;
}

export function patchMethod<Target extends object, Signature extends Method>(
  target: Target,
  name: string,
  replacement: (call: Call<Target, Signature>, ...parameters: Parameters<Signature>) => unknown,
): void {
  const before = descriptorToPatch(target, name).value as Signature | undefined;
  function callee(this: Target, ...parameters: Parameters<Signature>): unknown {
    const original = before?.bind(this) as Signature;
    return replacement({ self: publicObject(this), original, callee }, ...parameters);
  }
  Object.defineProperty(target, name, { configurable: true, writable: true, value: callee });
}

interface Accessors<Target, Value> {
  get?: (call: Call<Target, () => Value>) => unknown;
  set?: (call: Call<Target, (value: Value) => void>, value: Value) => void;
}

export function patchProperty<Target extends object, Value>(
  target: Target,
  name: string,
  { get, set }: Accessors<Target, Value>,
): void {
  const before: { get?: () => Value; set?: (value: Value) => void } = descriptorToPatch(
    target,
    name,
  );
  function getter(this: Target): unknown {
    const original = (): Value => before.get!.call(this);
    return get!({ self: publicObject(this), original, callee: getter });
  }
  function setter(this: Target, value: Value): void {
    const original = (next: Value): void => before.set!.call(this, next);
    set!({ self: publicObject(this), original, callee: setter }, value);
  }
  Object.defineProperty(target, name, {
    configurable: true,
    enumerable: true,
    get: get ? getter : before.get,
    set: set ? setter : before.set,
  });
}

/** Adds those of the members that the target lacks. */
export function addMissing(target: object, members: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(members)) {
    if (!(name in target)) Reflect.set(target, name, value);
  }
}

/** happy-dom's global `Document` is a subclass that the page's document does not belong to. */
export function documentPrototype(): Document {
  let prototype = Object.getPrototypeOf(document) as Document;
  while (!Object.hasOwn(prototype, 'activeElement')) {
    prototype = Object.getPrototypeOf(prototype) as Document;
  }
  return prototype;
}
