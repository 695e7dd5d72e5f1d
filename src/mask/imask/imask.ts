import type { FactoryArg } from 'imask';
import { misconfiguredLayer } from '../misconfigured-layer.js';
import type { MaskEngine } from '../layer.js';
import { ImaskLayer } from './layer.js';

/**
 * Returns a value for `mask` that runs imask's own options: blocks, ranges, enums and dynamic
 * masks. The field refuses an edit that imask would truncate or alter.
 * @example field.mask = imask({ mask: 'MM', blocks: { MM: { mask: IMask.MaskedRange, from: 1, to: 12 } } });
 */
export const imask = (options: FactoryArg): MaskEngine => ({
  engine: 'imask',
  layer({ unmask }) {
    try {
      return new ImaskLayer(options, unmask);
    } catch (error) {
      return misconfiguredLayer({ attribute: 'mask', value: error, code: 'mask' });
    }
  },
});
