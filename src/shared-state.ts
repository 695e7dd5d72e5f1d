/**
 * Returns the one value of this name that all copies of the kit in a page share. A change to the
 * value's structure needs a new name, since the copies may be of different versions.
 */
export function sharedState<Value>(name: string, initial: Value): Value {
  const key = Symbol.for(`validated-elements.${name}`);
  const scope = globalThis as { [key]?: Value };
  scope[key] ??= initial;
  return scope[key];
}
