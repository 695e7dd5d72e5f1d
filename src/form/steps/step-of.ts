import { findInAncestors } from '../../dom/tree.js';

/** A method of `<form-steps>`, by which a list of answers asks for Next to lead back to its step. */
export const RETURN_TO_STEP = Symbol.for('validated-elements.return-to-step');

/** Returns the nearest step that is or contains `node`. */
export const stepOf = (node: Node): HTMLElement | undefined =>
  findInAncestors(node, (each) =>
    each instanceof HTMLElement && each.matches('[data-step]') ? each : undefined,
  );

/** Makes the Next buttons of the steps around `node` lead back to the step that holds `node`. */
export function returnToStepOf(node: Node): void {
  const step = stepOf(node);
  const steps = step?.parentNode as { [RETURN_TO_STEP]?: (step: HTMLElement) => void } | undefined;
  steps?.[RETURN_TO_STEP]?.(step!);
}
