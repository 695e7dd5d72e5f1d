// Compiles a mask and its options into patterns.
import { memo } from '../memo.js';
import type { ConfigError } from '../messages/problem.js';
import type { MaskOptions } from './layer.js';
import { MaskPattern, type PatternFor } from './pattern.js';
import { parseMask, parseSlots } from './syntax.js';

/** A mask, or a function that picks a mask for the characters entered so far. */
export type MaskSource = string | ((entered: string) => string);

const cachedPattern = memo(
  (_key, mask: string, slots: Map<string, RegExp>, placeholder: string) =>
    new MaskPattern(parseMask(mask, slots), placeholder),
);

/** Returns a `ConfigError` if the mask, its custom slots or its placeholder is invalid. */
export function compileMask(mask: MaskSource, options: MaskOptions): PatternFor | ConfigError {
  const placeholder = options.maskPlaceholder || '_';
  if (placeholder.length > 1) {
    return { attribute: 'mask-placeholder', value: placeholder, code: 'mask' };
  }
  let slots: Map<string, RegExp>;
  try {
    slots = parseSlots(options.customMask);
  } catch {
    return { attribute: 'custom-mask', value: options.customMask, code: 'mask' };
  }
  const cacheKeyPrefix = placeholder + [...slots].join();
  const patternFor: PatternFor = (entered) => {
    const source = typeof mask === 'function' ? mask(entered) : mask;
    return cachedPattern(`${cacheKeyPrefix}\0${source}`, source, slots, placeholder);
  };
  try {
    patternFor('');
    return patternFor;
  } catch {
    return { attribute: 'mask', value: mask, code: 'mask' };
  }
}

/** Whether a number pad is enough to fill the mask. */
export function takesOnlyDigits(pattern: MaskPattern): boolean {
  const takesAny = (slot: number, chars: string): boolean =>
    [...chars].some((char) => pattern.accepts(slot, char));
  return pattern.slots.every(
    (_, slot) => takesAny(slot, '0123456789') && !takesAny(slot, 'aAzZfF -.'),
  );
}
