import { whenLoaded } from '../dom/loaded.js';
import type { ConfigError } from '../messages/problem.js';
import type { FieldState } from '../state/field/field-state.js';

const logged = new WeakMap<FieldState, Set<string>>();

function describe({ attribute, value, entry }: ConfigError): string {
  const line = `${attribute}="${value as string}" cannot be used.`;
  if (entry) return `${line} Import validated-elements/${entry}.`;
  if (attribute !== 'type') return line;
  const name = `${value as string}`.toLowerCase();
  return `${line} Import validated-elements/types/${name}.js, or call defineType().`;
}

/**
 * Logs each `ConfigError` once, if it remains after the page has loaded. Until then, a later script
 * may define the type or set an option that fixes the error.
 */
export function logConfigErrors(host: Element, state: FieldState): void {
  whenLoaded(() => {
    const lines = logged.get(state) ?? new Set<string>();
    logged.set(state, lines);
    for (const configError of state.configErrors) {
      const line = `<${host.localName} name="${state.path}">: ${describe(configError)}`;
      if (!lines.has(line)) console.error(line, host);
      lines.add(line);
    }
  });
}
