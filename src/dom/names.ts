// What a person would call a control.
import { labelsOf } from './tree.js';

const NO_PART_OF_A_NAME =
  'select, textarea, button, script, style, [hidden], [aria-hidden=true], [data-error-for]';

function wordsIn(node: Node): string {
  if (node instanceof Text) return node.data;
  const counts = node instanceof Element && !node.matches(NO_PART_OF_A_NAME);
  return counts ? [...node.childNodes].map(wordsIn).join('') : '';
}

const textOf = (elements: Iterable<Element>): string =>
  [...elements]
    .flatMap((each) => [' ', ...[...each.childNodes].map(wordsIn)])
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

const givenName = (element: Element): string =>
  textOf(element.ariaLabelledByElements ?? []) || (element.ariaLabel ?? '');

export function nameOf(control: HTMLInputElement | HTMLTextAreaElement): string | undefined {
  const label = textOf(labelsOf(control).slice(0, 1));
  return (
    givenName(control) ||
    label ||
    control.title ||
    (control.getAttribute('placeholder') ?? undefined)
  );
}

export function groupName([first]: readonly Element[]): string | undefined {
  const group = first!.closest('fieldset, [role=radiogroup], [role=group]:not([data-row-label])');
  return group ? givenName(group) || textOf(group.querySelectorAll(':scope > legend')) : undefined;
}
