import type { ConfigError } from '../messages/problem.js';
import { toEntry } from './entry.js';
import type { MaskLayer } from './layer.js';

/** Stands in for a mask that cannot be used. It keeps any text as it is, and gives no value. */
export function brokenLayer(configError: ConfigError): MaskLayer {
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
