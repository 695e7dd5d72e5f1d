// What an element's class says about the props of its component.
import { attributeOf } from '../components/option.js';

export type Props = Record<string, unknown>;

export interface ElementClass<Element = HTMLElement> {
  new (): Element;
  readonly observedAttributes: string[];
}

/** Those that the usual rule for names does not give. */
const IRREGULAR_ATTRIBUTES: Record<string, string> = { defaultValue: 'value', dirName: 'dirname' };

const TOKEN_LIST_PROPS = ['behaviors', 'protocols'];

/** Up to the members of every HTML element, which are React's to set. */
function settersOf(prototype: object | null): string[] {
  if (!prototype || prototype === globalThis.HTMLElement?.prototype) return [];
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const own = members.filter(([, member]) => 'set' in member && member.set !== undefined);
  const inherited = settersOf(Object.getPrototypeOf(prototype) as object | null);
  return [...own.map(([name]) => name), ...inherited];
}

/** Nothing for a value that only a property can hold. */
function serializeAttribute(name: string, value: unknown): string | undefined {
  if (value === true) return '';
  if (typeof value === 'string' || typeof value === 'number') return `${value}`;
  if (!Array.isArray(value) || !TOKEN_LIST_PROPS.includes(name)) return undefined;
  return value.filter((each) => typeof each === 'string').join(' ');
}

export class Description {
  readonly #observedAttributes: string[];
  readonly #properties: Set<string>;

  constructor(elementClass: ElementClass) {
    // Reading these first makes Lit define its own properties.
    this.#observedAttributes = elementClass.observedAttributes;
    this.#properties = new Set(settersOf(elementClass.prototype as object));
  }

  /** Whether the prop is the kit's to set. React would take `form` for a property. */
  owns(name: string): boolean {
    return this.#properties.has(name) || name === 'form';
  }

  attributeFor(name: string): string | undefined {
    const attribute = IRREGULAR_ATTRIBUTES[name] ?? attributeOf(name);
    return this.#observedAttributes.includes(attribute) || name === 'form' ? attribute : undefined;
  }

  attributesFor(props: Props): Record<string, string> {
    const attributes: Record<string, string> = {};
    for (const [name, value] of Object.entries(props)) {
      const attribute = this.attributeFor(name);
      const text = serializeAttribute(name, value);
      if (attribute && text !== undefined) attributes[attribute] = text;
    }
    return attributes;
  }
}
