// Intercepts a control's properties, since changes made by code fire no event.

export const isNativeControl = (control: Element): boolean =>
  /^(input|textarea|select)$/.test(control.localName);

/** Calls the native `setCustomValidity`, bypassing the override that a field installs. */
export function setNativeValidity(control: Element, message: string): void {
  if (!isNativeControl(control)) return;
  const prototype = Object.getPrototypeOf(control) as HTMLInputElement;
  prototype.setCustomValidity.call(control, message);
}

/** Defines a property on the object itself. Returns a function that undoes this. */
export function overrideProperty(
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

/** Calls `onSet` after each assignment to the property. Returns a function that stops this. */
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
  return overrideProperty(object, name, {
    get: () => Reflect.get(backingObject, name, receiver) as unknown,
    set(value) {
      Reflect.set(backingObject, name, value, receiver);
      onSet(value);
    },
  });
}
