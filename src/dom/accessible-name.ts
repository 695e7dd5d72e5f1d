// Approximates the accessible name of a control or a group of controls.
import { labelsOf } from './tree.js';

const EXCLUDED_FROM_NAME =
  'select, textarea, button, script, style, [hidden], [aria-hidden=true], [data-error-for]';

function nameTextIn(node: Node): string {
  if (node instanceof Text) return node.data;
  const isIncluded = node instanceof Element && !node.matches(EXCLUDED_FROM_NAME);
  return isIncluded ? [...node.childNodes].map(nameTextIn).join('') : '';
}

const textOf = (elements: Iterable<Element>): string =>
  [...elements]
    .flatMap((each) => [' ', ...[...each.childNodes].map(nameTextIn)])
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

const ariaNameOf = (element: Element): string =>
  textOf(element.ariaLabelledByElements ?? []) || (element.ariaLabel ?? '');

export function accessibleNameOf(
  control: HTMLInputElement | HTMLTextAreaElement,
): string | undefined {
  const label = textOf(labelsOf(control).slice(0, 1));
  return (
    ariaNameOf(control) ||
    label ||
    control.title ||
    (control.getAttribute('placeholder') ?? undefined)
  );
}

export function groupNameOf([first]: readonly Element[]): string | undefined {
  const group = first!.closest('fieldset, [role=radiogroup], [role=group]:not([data-row-label])');
  return group ? ariaNameOf(group) || textOf(group.querySelectorAll(':scope > legend')) : undefined;
}
