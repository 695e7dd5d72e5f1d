// Makes ASP.NET's data-val-* markup work, with no jQuery.
import { optionsReaders } from '../form/plain-fields.js';
import { rescanForms } from '../form/plain-controls.js';
import type { Adapter } from './adapter.js';
import { adapters } from './built-in-adapters.js';
import { watchBareForms } from './bare-forms.js';
import { aspNetOptionsFor } from './options.js';

export type { Adapter, AdapterContext } from './adapter.js';

/**
 * Adds a rule for `data-val-<name>`, or replaces a built-in one.
 * @example defineAdapter('after', ({ message, params }) => (value) => value > params.date || message);
 */
export function defineAdapter(name: string, adapter: Adapter): void {
  adapters.set(name.toLowerCase(), adapter);
  rescanForms();
}

export function startAspNet(): void {
  optionsReaders.push(aspNetOptionsFor);
  if (!('document' in globalThis)) return;
  rescanForms();
  watchBareForms();
}
