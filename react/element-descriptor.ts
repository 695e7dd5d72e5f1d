// Works out from an element's class which props are its properties, and what their attributes are.
import { attributeNameOf } from '../components/option-decorators.js';

export type Props = Record<string, unknown>;

export interface ElementClass<Element = HTMLElement> {
  new (): Element;
  readonly observedAttributes: string[];
}

/** The attribute names that `attributeNameOf()` cannot derive from the prop's name. */
const IRREGULAR_ATTRIBUTES: Record<string, string> = { defaultValue: 'value', dirName: 'dirname' };

const TOKEN_LIST_PROPS = ['behaviors', 'protocols'];

/** Lists the setters on a prototype chain. Stops at `HTMLElement`, whose members React sets. */
function settersOf(prototype: object | null): string[] {
  if (!prototype || prototype === globalThis.HTMLElement?.prototype) return [];
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const own = members.filter(([, member]) => 'set' in member && member.set !== undefined);
  const inherited = settersOf(Object.getPrototypeOf(prototype) as object | null);
  return [...own.map(([name]) => name), ...inherited];
}

/** Returns the attribute text for a prop's value, or undefined if no attribute can express it. */
function serializeAttribute(name: string, value: unknown): string | undefined {
  if (value === true) return '';
  if (typeof value === 'string' || typeof value === 'number') return `${value}`;
  if (!Array.isArray(value) || !TOKEN_LIST_PROPS.includes(name)) return undefined;
  return value.filter((each) => typeof each === 'string').join(' ');
}

export class ElementDescriptor {
  readonly #observedAttributes: string[];
  readonly #properties: Set<string>;

  constructor(elementClass: ElementClass) {
    // Reading `observedAttributes` makes Lit define its reactive properties, so it comes first.
    this.#observedAttributes = elementClass.observedAttributes;
    this.#properties = new Set(settersOf(elementClass.prototype as object));
  }

  /** Whether the kit sets this prop, not React. React would set `form` as a property. */
  owns(name: string): boolean {
    return this.#properties.has(name) || name === 'form';
  }

  attributeFor(name: string): string | undefined {
    const attribute = IRREGULAR_ATTRIBUTES[name] ?? attributeNameOf(name);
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
