// The elements of a form that show only under a condition: the markup's, or a model's `when`.
import { append } from '../append.js';
import { isInside } from '../dom/tree.js';
import { ownerOf, type LiveField } from '../field/live-field.js';
import type { ModelCondition } from '../state/field/options.js';
import { holds, parseCondition } from '../state/form/condition.js';
import type { FormState } from '../state/form/form-state.js';

export interface Test {
  /** The path whose change may bear on it. */
  path: string;
  holds(): boolean;
}

/** `data-when-at` is how a `<model-form>` names the part of the model that a group stands for. */
export const isMarked = (element: Element): element is HTMLElement =>
  element.hasAttribute('data-show-when') || element.hasAttribute('data-when-at');

/** An element holds its own label. A plain control has those of the page. */
function elementsOf({ host, input, control }: LiveField): HTMLElement[] {
  if (host !== input) return [host];
  const { elements = [input] } = control as { elements?: readonly HTMLInputElement[] };
  return elements.flatMap((each) => [each, ...(each.labels ?? [])]);
}

export function testsIn(
  { scope, setup }: FormState,
  marked: readonly HTMLElement[],
): Map<HTMLElement, Test[]> {
  const tests = new Map<HTMLElement, Test[]>();
  const ofModel = (condition: ModelCondition): Test => ({
    path: condition.path,
    holds: () => condition.holds(scope.data(() => undefined)),
  });
  function ofMarkup(element: HTMLElement, text: string): Test {
    const condition = parseCondition(text);
    return {
      path: condition.path,
      holds: () => holds(condition, scope, (field) => isInside(ownerOf(field).host, element)),
    };
  }

  for (const element of marked) {
    const { showWhen, whenAt } = element.dataset;
    const condition = whenAt && setup.conditionAt(whenAt);
    if (showWhen !== undefined) append(tests, element, ofMarkup(element, showWhen));
    if (condition) append(tests, element, ofModel(condition));
  }
  for (const { field } of scope.members.all) {
    const { condition } = field.options;
    if (!condition) continue;
    for (const element of elementsOf(ownerOf(field))) append(tests, element, ofModel(condition));
  }
  return tests;
}
