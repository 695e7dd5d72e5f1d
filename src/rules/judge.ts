// Text → value → the problems that a spec finds with it.
import type { Problem } from '../messages/problem.js';
import { codePoints, isBlank } from '../types/characters.js';
import type { Unreadable } from '../types/field-type.js';
import { formatValue } from './constraints.js';
import type { Mistake, Spec } from './spec.js';

export const TEXT_LIMIT = 100_000;

export interface Reading {
  /** '' for text that is blank or has no reading. */
  value: string;
  /** What the type read, where `value` is another form of it. */
  canonical?: string;
  problem?: Problem;
}

const plainProblems = new WeakMap<Spec, Problem>();

export function typeProblem(spec: Spec, reason?: Unreadable | null): Problem {
  if (!reason) return plainProblems.get(spec) ?? plainProblems.set(spec, typeProblem(spec, {})).get(spec)!;
  const { key, example } = spec.type;
  return {
    code: 'type',
    key: reason.key ?? key ?? (example ? 'type.example' : 'type'),
    message: reason.message,
    params: { example: example && formatValue(example, spec), ...reason.params },
  };
}

export function limitProblem(text: string, spec: Spec): Problem | undefined {
  if (text.length <= TEXT_LIMIT) return undefined;
  const count = Math.max(TEXT_LIMIT, spec.maxLength ?? 0);
  return text.length > count && (text.length > 2 * count || codePoints(text) > count) ? { code: 'limit', params: { max: count } } : undefined;
}

export const isEmptyText = (text: string, { type, required }: Spec): boolean => (type.keepsBlank && !required ? !text : isBlank(text));

export function readText(text: string, spec: Spec): Reading {
  const problem = limitProblem(text, spec);
  if (problem || isEmptyText(text, spec)) return { value: '', problem };
  let read;
  try {
    read = spec.type.parse(text, spec);
  } catch {
    // A type of the page's own may refuse by throwing.
  }
  return typeof read === 'string' ? { value: read } : { value: spec.type.keepsValue ? text.trim() : '', problem: typeProblem(spec, read) };
}

/** The text for a value from code. One that the type cannot read is shown as it is. */
export function writeValue(value: string, spec: Spec): string {
  if (limitProblem(value, spec)) return value;
  const canonical = spec.type.canonical?.(value.trim()) ?? readText(value, spec).value;
  return canonical ? formatValue(canonical, spec) : value;
}

export const setupProblem = ({ code, attribute }: Mistake): Problem => ({ code, key: 'setup', params: { attribute } });

export function judge({ value, canonical = value, problem }: Reading, spec: Spec): Problem[] {
  const problems = problem ? [problem] : [];
  if (!value) return !problem && spec.required ? [{ code: 'required' }] : problems;
  for (const constraint of spec.constraints) {
    const failure = constraint.check(value, canonical);
    if (failure) problems.push(failure);
  }
  return problems;
}

/** The first of `problems` that no further typing at the end of `text` could mend. */
export function hopeless(text: string, value: string, problems: readonly Problem[], spec: Spec): Problem | undefined {
  const asTyped = !spec.type.format;
  return problems.find(({ code, key }) => {
    if (key === 'setup' || code === 'limit') return true;
    if (code === 'maxlength') return asTyped || value === text;
    if (code === 'pattern') return (asTyped || value === text) && !spec.pattern!.begins(value);
    return ['type', 'min', 'max', 'scale'].includes(code) && spec.type.begins?.(text, spec) === false;
  });
}
