// Creates a row's markup from a template, and prefixes its fields' names with the row's path.
import { controlDefinitions } from '../../field/controls/control-registry.js';
import { parsePath } from '../../model/path.js';
import { mapConditionPaths } from '../../state/form/condition-syntax.js';
import { withDescendants } from './row-controls.js';

/** The attributes, besides `name`, whose value holds paths. */
const PATH_ATTRIBUTES = ['equals', 'data-show-when', 'data-error-for', 'data-valmsg-for'];
const ID_ATTRIBUTES = [
  'id',
  'for',
  'list',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
  'data-options',
];

/**
 * Controls are also recognized by tag, since another library's element may not be defined yet. A
 * `name` is not enough: an icon, for example, has one too.
 */
const CONTROL_TAG =
  /input|select|textarea|checkbox|radio|switch|picker|combo|slider|range|text-field|field-list$/;

const isWrapper = ({ localName }: Element): boolean => localName.endsWith('validated-field');

/** A date in three boxes has its name on its wrapper. */
const wrapsDateBoxes = (element: Element): boolean =>
  isWrapper(element) && !!element.querySelector('[data-date-part]');

/** Whether the element gets the row's own path as its name, in a list of plain values. */
const canHoldRowValue = (element: Element): boolean =>
  isWrapper(element) ? wrapsDateBoxes(element) : !element.hasAttribute('data-date-part');

function takesName(element: Element): boolean {
  const { localName } = element;
  const isWrapped =
    element.matches('[name]:not([slot])') &&
    !localName.includes('icon') &&
    !!element.parentElement?.localName.endsWith('validated-field');
  const known = customElements.get(localName) as { formAssociated?: boolean } | undefined;
  return (
    CONTROL_TAG.test(localName) ||
    !!known?.formAssociated ||
    isWrapped ||
    wrapsDateBoxes(element) ||
    controlDefinitions.has(localName)
  );
}

/** Replaces each path in the element's path attributes. A condition has one for each clause. */
function mapPaths(element: Element, change: (path: string) => string): void {
  for (const attribute of PATH_ATTRIBUTES) {
    const value = element.getAttribute(attribute);
    if (value === null) continue;
    const isCondition = attribute === 'data-show-when' && value.trim();
    const changed = isCondition ? mapConditionPaths(value, change) : change(value.trim());
    if (changed !== value) element.setAttribute(attribute, changed);
  }
}

const isEmptyOrIndexed = (path: string): boolean => !path || path.startsWith('[');

export const joinRowPath = (rowPath: string, path: string): string =>
  isEmptyOrIndexed(path) ? rowPath + path : `${rowPath}.${path}`;

let lastSuffix = 0;

/** Adds a suffix to each id in a new row, and to the row's references to those ids. */
function makeIdsUnique(elements: readonly Element[]): void {
  const ids = new Set(elements.map(({ id }) => id).filter(Boolean));
  if (ids.size === 0) return;
  const suffix = ++lastSuffix;
  const uniqueId = (id: string): string => (ids.has(id) ? `${id}-${suffix}` : id);
  for (const element of elements) {
    for (const name of ID_ATTRIBUTES.filter((each) => element.hasAttribute(each))) {
      element.setAttribute(name, element.getAttribute(name)!.replace(/\S+/g, uniqueId));
    }
  }
}

export class RowTemplate {
  readonly element: HTMLTemplateElement;

  constructor(element: HTMLTemplateElement) {
    this.element = element;
  }

  /** True if no field has a name. Each row is then one value rather than an object. */
  get holdsOneValue(): boolean {
    return this.#names.length === 0;
  }

  /** Whether a path that is written in the template refers to one of the template's own fields. */
  has(path: string): boolean {
    const [first] = parsePath(path);
    return this.#names.some((name) => parsePath(name)[0] === first);
  }

  /** Creates a row's elements. `resolve` returns the full path for a path outside this row. */
  stamp(rowPath: string, resolve: (path: string) => string): Element[] {
    const roots = [...(this.element.content.cloneNode(true) as DocumentFragment).children];
    const elements = withDescendants(roots);
    const holdsOneValue = this.holdsOneValue;
    makeIdsUnique(elements);
    for (const element of elements) {
      const name = element.getAttribute('name');
      const isNamed =
        takesName(element) && (name !== null || (holdsOneValue && canHoldRowValue(element)));
      if (isNamed) element.setAttribute('name', joinRowPath(rowPath, name ?? ''));
      mapPaths(element, (path) => (this.has(path) ? joinRowPath(rowPath, path) : resolve(path)));
    }
    return roots;
  }

  get #names(): string[] {
    const named = [...this.element.content.querySelectorAll('[name]')].filter(takesName);
    return named.map((each) => each.getAttribute('name')!).filter(Boolean);
  }
}

/** Replaces the path prefix `from` with `to`. Returns the elements whose `name` has changed. */
export function renameRow(roots: readonly Element[], from: string, to: string): Element[] {
  const rename = (path: string): string =>
    path.startsWith(from) ? to + path.slice(from.length) : path;
  return withDescendants(roots).filter((element) => {
    mapPaths(element, rename);
    const name = element.getAttribute('name');
    if (!name?.startsWith(from)) return false;
    element.setAttribute('name', rename(name));
    return true;
  });
}

/** Returns the elements of the server-rendered rows beside the template, by row path. */
export function findServerRenderedRows(
  template: Element,
  listPath: string,
): Map<string, Element[]> {
  const rows = new Map<string, Element[]>();
  for (const sibling of template.parentElement!.children) {
    const names = withDescendants([sibling]).map((each) => each.getAttribute('name') ?? '');
    const name = names.find((each) => each.startsWith(`${listPath}[`));
    const index = name && /^\[[^\]]+]/.exec(name.slice(listPath.length))?.[0];
    if (index) rows.set(listPath + index, [...(rows.get(listPath + index) ?? []), sibling]);
  }
  return rows;
}
