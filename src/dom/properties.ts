// Hearing of what code does to a control, which fires no event.

export const isNative = (control: Element): boolean =>
  /^(input|textarea|select)$/.test(control.localName);

/** Past the stand-in that a field puts on the control. */
export function setNativeValidity(control: Element, message: string): void {
  if (!isNative(control)) return;
  const prototype = Object.getPrototypeOf(control) as HTMLInputElement;
  prototype.setCustomValidity.call(control, message);
}

/** Puts a property on the object itself, and returns the function that undoes that. */
export function shadowProperty(
  object: object,
  name: string,
  descriptor: PropertyDescriptor,
): () => void {
  const ownDescriptor = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { configurable: true, ...descriptor });
  return () => {
    if (ownDescriptor) Object.defineProperty(object, name, ownDescriptor);
    else Reflect.deleteProperty(object, name);
  };
}

/** Calls `changed` after each assignment, and returns the function that stops it. */
export function watchProperty(
  object: object,
  name: string,
  onSet: (value: unknown) => void,
): () => void {
  const ownDescriptor = Object.getOwnPropertyDescriptor(object, name);
  const backingObject = ownDescriptor
    ? Object.defineProperty({}, name, ownDescriptor)
    : (Object.getPrototypeOf(object) as object);
  const receiver = ownDescriptor && 'value' in ownDescriptor ? backingObject : object;
  return shadowProperty(object, name, {
    get: () => Reflect.get(backingObject, name, receiver) as unknown,
    set(value) {
      Reflect.set(backingObject, name, value, receiver);
      onSet(value);
    },
  });
}
