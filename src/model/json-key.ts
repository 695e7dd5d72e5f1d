import { DEPTH_LIMIT, isContainer } from './path.js';

/**
 * Returns a string that is the same for equal JSON values, whatever the order of their keys.
 * Returns undefined if the value is nested too deeply.
 */
export function jsonKey(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number') return `${value}`;
  if (!isContainer(value)) return `${typeof value} ${String(value)}`;
  if (depth > DEPTH_LIMIT) return undefined;
  const parts: string[] = [];
  for (const key of Array.isArray(value) ? Object.keys(value) : Object.keys(value).sort()) {
    const part = jsonKey(value[key], depth + 1);
    if (part === undefined) return undefined;
    parts.push(`${JSON.stringify(key)}:${part}`);
  }
  return `${Array.isArray(value) ? '[' : '{'}${parts.join()}}`;
}
