import type { ConfigError } from '../messages/problem.js';
import { toEntry } from './entry.js';
import type { MaskLayer } from './layer.js';

/** Returns the layer for a misconfigured mask. The layer keeps any text, and gives no value. */
export function misconfiguredLayer(configError: ConfigError): MaskLayer {
  const problem = { code: 'mask', cause: 'pattern' } as const;
  return {
    mistake: configError,
    blank: '',
    fromText: toEntry,
    fromValue: toEntry,
    read: ({ text }) => ({ value: '', problem: text ? problem : undefined }),
    entered: ({ text }) => text,
    edit: () => undefined,
    isPastEnd: () => false,
    problem: () => problem,
  };
}
