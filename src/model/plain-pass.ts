import { TEXT_LIMIT } from '../rules/judge.js';
import type { Spec } from '../rules/spec.js';
import { isBlank } from '../types/characters.js';
import { toDecimal } from '../types/exact.js';
import { text } from '../types/text.js';

/**
 * Makes a quick test for the usual input: one that is its own typed value and passes the spec.
 * It may only say yes. Whatever it is unsure of gets the full judgement, which also finds the cause.
 */
export function plainPass(spec: Spec): ((input: unknown) => boolean) | undefined {
  const { type, min, max, constraints } = spec;
  if (spec.mistakes.length > 0) return undefined;
  if (type.typed === Number) {
    const exact = [min, max].every((bound) => !bound || toDecimal(`${+bound}`) === bound);
    if (!exact || constraints.some(({ code }) => code !== 'min' && code !== 'max')) return undefined;
    const [low, high, whole] = [+(min ?? -Number.MAX_VALUE), +(max ?? Number.MAX_VALUE), type.key === 'type.integer'];
    return (input) => typeof input === 'number' && input >= low && input <= high && (!whole || Number.isSafeInteger(input)) && !Object.is(input, -0);
  }
  // A type of the page's own may throw, or be costly to ask twice.
  if (type.typed || !(type === text || type.key)) return undefined;
  const checks = constraints.map(({ check }) => check);
  const isCanonical = type === text ? undefined : type.canonical ? (input: string) => type.canonical!(input) : (input: string) => type.parse(input, spec);
  return (input) => {
    if (typeof input !== 'string' || input.length > TEXT_LIMIT || isBlank(input) || (isCanonical && isCanonical(input) !== input)) return false;
    for (const check of checks) if (check(input, input)) return false;
    return true;
  };
}
