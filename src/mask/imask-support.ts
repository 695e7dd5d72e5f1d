import { sharedState } from '../shared-state.js';
import type { MaskEngine } from './layer.js';

/** The `imask` entry point sets `engineFor`. The drop-in module fetches it as another copy. */
export const imaskSupport = sharedState<{
  engineFor?: (attribute: string, locale: string) => MaskEngine;
}>('imask', {});
