import { behavior, notifyRejectedText } from '../field/behavior.js';
import type { Behavior } from '../field/field.js';
import { misconfiguredLayer } from '../mask/misconfigured-layer.js';
import { compileMask } from '../mask/compile.js';
import type { MaskEdit, MaskEngine, MaskLayer, MaskOptions } from '../mask/layer.js';
import { applyMaskedEdit } from '../mask/masked-edit.js';
import { PatternLayer } from '../mask/pattern-layer.js';
import { refusedTextProblem } from '../mask/entry-source.js';

/** A mask pattern, a function from the entered characters to a pattern, or an `imask()` result. */
export type Mask = string | ((entered: string) => string) | MaskEngine;

function createLayer(pattern: Mask, options: MaskOptions): MaskLayer {
  if (typeof pattern === 'object' && pattern?.engine) return pattern.layer(options);
  const compiled = compileMask(pattern as Exclude<Mask, MaskEngine>, options);
  if (typeof compiled !== 'function') return misconfiguredLayer(compiled);
  return new PatternLayer(compiled, options.unmask);
}

function directionOf(inputType: string): MaskEdit['direction'] {
  if (/^delete.*Backward/.test(inputType)) return 'backward';
  return /^delete.*Forward/.test(inputType) ? 'forward' : undefined;
}

/**
 * Applies an input mask. In the pattern, `9` is a digit, `a` is a letter and `*` is either. `\`
 * escapes the next character, and `[…]` marks an optional ending.
 * @example attach(input, { behaviors: [mask('+1 (999) 999-9999')] });
 */
export function mask(pattern: Mask, options: MaskOptions = {}): Behavior {
  const layer = createLayer(pattern, options);
  return behavior((field) =>
    field.intercept((change, selection) => {
      const { entry, spec } = field;
      const hadSelection = selection?.[0] !== selection?.[1];
      const direction = hadSelection ? undefined : directionOf(change.inputType);
      const result = applyMaskedEdit(layer, entry, { ...change, direction }, spec);
      if (result) return result;
      const reason = refusedTextProblem(layer.problem(entry, spec), change.inserted);
      notifyRejectedText(field, 'refused', change.inserted, reason);
      return false;
    }, layer),
  );
}
