// Checks a reading against the constraints of a spec.
import type { ConfigError, Problem } from '../messages/problem.js';
import type { Reading } from './reading.js';
import type { Spec } from './spec.js';

/** The codes that a type's `begins` takes into account. */
const CODES_COVERED_BY_BEGINS = ['type', 'min', 'max', 'scale'];

export const configProblem = ({ code, attribute }: ConfigError): Problem => ({
  code,
  key: 'setup',
  params: { attribute },
});

export function checkConstraints(
  { value, canonical = value, problem }: Reading,
  spec: Spec,
): Problem[] {
  const problems = problem ? [problem] : [];
  if (!value) return !problem && spec.required ? [{ code: 'required' }] : problems;
  for (const constraint of spec.constraints) {
    const failure = constraint.check(value, canonical);
    if (failure) problems.push(failure);
  }
  return problems;
}

/** Returns the first of `problems` that no further typing at the end of `text` could fix. */
export function unrecoverableProblem(
  text: string,
  value: string,
  problems: readonly Problem[],
  spec: Spec,
): Problem | undefined {
  const isAsTyped = !spec.type.format || value === text;
  return problems.find(({ code, key, cause }) => {
    if (key === 'setup' || code === 'limit') return true;
    if (cause === 'type.several' || cause === 'refused') return true;
    if (code === 'maxlength') return isAsTyped;
    if (code === 'pattern') return isAsTyped && !spec.pattern!.begins(value);
    return CODES_COVERED_BY_BEGINS.includes(code) && spec.type.begins?.(text, spec) === false;
  });
}
