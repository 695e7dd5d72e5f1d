// Jest's jsdom environment hides some of Node's globals that the elements use.
import { addMissing } from './patch.js';

/** Copies plain data and dates, and shares any other object. */
function structuredClone(value: unknown): unknown {
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map(structuredClone);
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  return Object.fromEntries(
    Object.entries(value as object).map(([key, each]) => [key, structuredClone(each)]),
  );
}

/** A form asks whether the result of `send` is a `Response`, so the class must exist. */
class Response {
  constructor() {
    throw new TypeError('This test environment has no Response. Load a polyfill for fetch first.');
  }
}

export function installJestGlobals(): void {
  addMissing(globalThis, { structuredClone, Response });
  addMissing(performance, { getEntriesByType: () => [] });
}
