/** Defines a tag unless it is defined already, for example by another copy of the kit. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
