// The keywords about one number or one text.
import { memo } from '../memo.js';
import type { Problem } from '../messages/problem.js';
import type { Encoding } from '../model/schema-info.js';
import { TEXT_LIMIT, typeProblem } from '../rules/reading.js';
import { specOf } from '../rules/spec.js';
import { codePoints } from '../types/characters.js';
import { compare, floorToStep, toDecimal, trimZeros } from '../types/number/exact.js';
import { writeNumber } from '../types/number/write.js';
import { formatNamed } from './formats.js';
import { isNumeric, type SchemaNode } from './node.js';
import type { LazyProblem, EvaluationResult } from './evaluation-result.js';

const CANONICAL = { locale: 'en' };

const exact = (number: number): string => toDecimal(`${number}`)!;

const naming =
  (problem: Problem, name: string, number: string): LazyProblem =>
  (locale) => ({ ...problem, params: { [name]: writeNumber(trimZeros(number), { locale }) } });

export const counting = (
  code: 'minlength' | 'maxlength',
  count: number,
  key?: Problem['key'],
): Problem => ({ code, key, params: { count, [code]: count } });

// Compiling a spec costs more than judging a record.
const notOfType = memo((type) => memo((locale) => typeProblem(specOf({ type }, locale))));

const wrongFormat = memo((format) => {
  const type = formatNamed(format)!;
  const params = { example: type.example };
  return memo((locale): Problem => ({ ...typeProblem(specOf({ type }, locale)), params }));
});

export function wrongType({ types }: SchemaNode): LazyProblem {
  const type = types?.find(isNumeric);
  return type ? notOfType(type) : { code: 'type' };
}

export function checkNumber(node: SchemaNode, value: number, outcome: EvaluationResult): void {
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below, multipleOf } = node;
  if (value <= above!) {
    outcome.addError(naming({ code: 'min', key: 'min.exclusive' }, 'min', exact(above!)));
  } else if (value < minimum!) outcome.addError(naming({ code: 'min' }, 'min', exact(minimum!)));
  if (value >= below!) {
    outcome.addError(naming({ code: 'max', key: 'max.exclusive' }, 'max', exact(below!)));
  } else if (value > maximum!) outcome.addError(naming({ code: 'max' }, 'max', exact(maximum!)));
  if (multipleOf === undefined) return;
  // In decimal digits, since 0.3 is no multiple of 0.1 as a float.
  if (compare(floorToStep(exact(value), '0', exact(multipleOf)), exact(value)) === 0) return;
  const middle = Math.min(value + multipleOf / 2, Number.MAX_VALUE);
  outcome.addError(
    naming({ code: 'step' }, 'nearest', floorToStep(exact(middle), '0', exact(multipleOf))),
  );
}

/** How a text holds a file, if it does. */
export function encodingOf({ source }: SchemaNode): Encoding | undefined {
  const { format, contentEncoding, media } = source;
  if (format === 'data-url' || format === 'binary') return format;
  const named =
    contentEncoding ?? (media as { binaryEncoding?: unknown } | undefined)?.binaryEncoding;
  return named === 'base64' || format === 'byte' ? 'base64' : undefined;
}

export function checkText(node: SchemaNode, text: string, outcome: EvaluationResult): void {
  const { minLength, maxLength, pattern, types, source } = node;
  const max = Math.max(TEXT_LIMIT, maxLength ?? 0);
  const isLimited = types && text.length > max && !encodingOf(node);
  if (isLimited && codePoints(text) > max) {
    return outcome.addError({ code: 'limit', params: { max } });
  }

  const type = formatNamed(source.format);
  const reading = type?.canonical ? type.canonical(text) : type?.parse(text, CANONICAL);
  if (type && reading !== text) return outcome.addError(wrongFormat(source.format as string));
  const length = minLength === undefined && maxLength === undefined ? 0 : codePoints(text);
  if (length < minLength!) outcome.addError(counting('minlength', minLength!));
  if (length > maxLength!) outcome.addError(counting('maxlength', maxLength!));
  if (pattern && !pattern.test(text)) outcome.addError({ code: 'pattern' });
}
