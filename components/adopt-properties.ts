function hasSetter(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  if (descriptor) return 'set' in descriptor && descriptor.set !== undefined;
  return hasSetter(Object.getPrototypeOf(prototype) as object | null, name);
}

/** Passes properties that were set before the element's upgrade through the class's setters. */
export function adoptProperties(element: HTMLElement, names = Object.keys(element)): void {
  const prototype = Object.getPrototypeOf(element) as object;
  for (const name of names) {
    const hidesSetter =
      name in prototype && Object.hasOwn(element, name) && hasSetter(prototype, name);
    if (!hidesSetter) continue;
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
