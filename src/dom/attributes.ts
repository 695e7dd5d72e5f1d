/** Sets the attribute if `value` is a string, and otherwise removes it. */
export function setAttribute(element: Element, name: string, value: unknown): void {
  if (typeof value !== 'string') element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
