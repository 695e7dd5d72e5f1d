import { whenLoaded } from '../../dom/loaded.js';

/** The ends of the tags that hold values or rules. A page may have put a prefix before them. */
const TAG_WITH_VALUES = /(^|-)(validated-(form|field|input)|masked-input|field-list)$/;

/**
 * Resolves once the fields in `steps` can be asked whether they are valid: the page has loaded, the
 * browser has restored their text, and their elements are defined.
 */
export async function whenFieldsReady(steps: Element): Promise<void> {
  await new Promise<void>(whenLoaded);
  const root = steps.getRootNode() as ParentNode;
  const tags = [...root.querySelectorAll(':not(:defined)')]
    .filter((each) => steps.contains(each) || each.contains(steps))
    .map(({ localName }) => localName)
    .filter((tag) => TAG_WITH_VALUES.test(tag));
  await Promise.all(tags.map(async (tag) => customElements.whenDefined(tag)));
  await new Promise((resolve) => setTimeout(resolve));
}
