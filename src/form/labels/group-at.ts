// Finds in the page the group or list that an error without a field is about.
import { fireEvent } from '../../dom/state-reflector.js';
import { findInAncestors, isInside } from '../../dom/tree.js';
import {
  focusContainer,
  isVisible,
  openAncestorDetails,
  scrollIntoViewIfObscured,
} from '../../dom/visibility.js';
import { liveFieldOf, type LiveField } from '../../field/live-field.js';
import { parsePath } from '../../model/path.js';
import type { FormNode } from '../../state/form/node.js';
import type { LiveForm } from '../live-form.js';
import { legendsAround } from './label-of.js';
import { joinQualifiers, rowNumbersOf } from './qualifiers.js';

export interface Group {
  /** The legend, with the row if the group is in one. It is empty if there is neither. */
  label: string;
  focus: () => void;
}

function fieldsIn(form: LiveForm, node?: FormNode): LiveField[] {
  const members = node?.descendants().flatMap((each) => each.members) ?? [];
  return form.state.scope.members
    .inOrder(members.filter(({ field }) => !field.isDisabled))
    .map(({ field }) => liveFieldOf(field));
}

/** For a group without fields, returns the place for its errors, or a `<model-form>`'s button. */
function messageElement({ host }: LiveForm, path: string): HTMLElement | undefined {
  const value = CSS.escape(path);
  const selector = `[data-error-for="${value}"], button:is([part~=add], [part~=folded-toggle])[data-for="${value}"]`;
  const find = (root: ParentNode | null): HTMLElement | null | undefined =>
    root?.querySelector(selector);
  return find(host) ?? find(host.shadowRoot) ?? undefined;
}

function commonAncestor(fields: readonly LiveField[]): Element | undefined {
  const last = fields.at(-1)?.host;
  return last && findInAncestors(fields[0]!.host, (each) => (isInside(last, each) ? each : null));
}

/** Focuses the Add button of an empty list, or else the element itself. */
function focusEmptyGroup(element: HTMLElement, path: string): void {
  if (!isVisible(element)) {
    openAncestorDetails(element);
    fireEvent(element, 'reveal-field', { path });
  }
  const button = element.matches('button')
    ? element
    : element.querySelector<HTMLElement>('[data-row-action=add]:enabled');
  if (button) button.focus({ preventScroll: true });
  else focusContainer(element, { preventScroll: true });
  scrollIntoViewIfObscured(button ?? element);
}

/** Returns the group or list at `path`, or undefined if the page has none. */
export function groupAt(form: LiveForm, path: string): Group | undefined {
  if (!path) return undefined;
  const { record, scope } = form.state;
  const node = record.root.find(parsePath(path));
  const fields = fieldsIn(form, node);
  const list = node?.lists.map(({ host }) => host).find((host) => host instanceof HTMLElement);
  const element = list ?? commonAncestor(fields) ?? messageElement(form, path);
  if (!element) return undefined;
  const ownLegend = list?.querySelector(':scope > fieldset:has(template)');
  const [legend = ''] = legendsAround(ownLegend ?? element);
  return {
    label: joinQualifiers([legend, ...rowNumbersOf(node)], scope),
    focus() {
      const [first] = fieldsIn(form, node);
      if (first) form.errorFocus.goTo(first);
      else focusEmptyGroup(element as HTMLElement, path);
    },
  };
}
