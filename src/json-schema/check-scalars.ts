// Validates a number or a string against its keywords.
import { memo } from '../memo.js';
import type { Problem } from '../messages/problem.js';
import type { Encoding } from '../model/schema-info.js';
import { TEXT_LIMIT, typeProblem } from '../rules/reading.js';
import { specOf } from '../rules/spec.js';
import { countCodePoints } from '../types/characters.js';
import {
  compareDecimals,
  floorToStep,
  toDecimal,
  trimZeros,
} from '../types/number/decimal-math.js';
import { formatLocaleNumber } from '../types/number/format-number.js';
import { fieldTypeForFormat } from './formats.js';
import { isNumeric, type SchemaNode } from './schema-node.js';
import type { LazyProblem, EvaluationResult } from './evaluation-result.js';

const CANONICAL_CONTEXT = { locale: 'en' };

const decimalText = (number: number): string => toDecimal(`${number}`)!;

const problemWithNumber =
  (problem: Problem, name: string, number: string): LazyProblem =>
  (locale) => ({
    ...problem,
    params: { [name]: formatLocaleNumber(trimZeros(number), { locale }) },
  });

/** Creates the problem for too few or too many characters or items. */
export const lengthProblem = (
  code: 'minlength' | 'maxlength',
  count: number,
  key?: Problem['key'],
): Problem => ({ code, key, params: { count, [code]: count } });

// These problems are cached, because compiling a spec costs more than validating a record.
const wrongTypeProblem = memo((type) => memo((locale) => typeProblem(specOf({ type }, locale))));

const wrongFormatProblem = memo((format) => {
  const type = fieldTypeForFormat(format)!;
  const params = { example: type.example };
  return memo((locale): Problem => ({ ...typeProblem(specOf({ type }, locale)), params }));
});

export function wrongType({ types }: SchemaNode): LazyProblem {
  const type = types?.find(isNumeric);
  return type ? wrongTypeProblem(type) : { code: 'type' };
}

export function checkNumber(node: SchemaNode, value: number, result: EvaluationResult): void {
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below, multipleOf } = node;
  if (value <= above!) {
    result.addError(
      problemWithNumber({ code: 'min', key: 'min.exclusive' }, 'min', decimalText(above!)),
    );
  } else if (value < minimum!) {
    result.addError(problemWithNumber({ code: 'min' }, 'min', decimalText(minimum!)));
  }
  if (value >= below!) {
    result.addError(
      problemWithNumber({ code: 'max', key: 'max.exclusive' }, 'max', decimalText(below!)),
    );
  } else if (value > maximum!) {
    result.addError(problemWithNumber({ code: 'max' }, 'max', decimalText(maximum!)));
  }
  if (multipleOf === undefined) return;
  // Compare in decimal digits, because as floats 0.3 is not a multiple of 0.1.
  if (
    compareDecimals(
      floorToStep(decimalText(value), '0', decimalText(multipleOf)),
      decimalText(value),
    ) === 0
  ) {
    return;
  }
  const middle = Math.min(value + multipleOf / 2, Number.MAX_VALUE);
  result.addError(
    problemWithNumber(
      { code: 'step' },
      'nearest',
      floorToStep(decimalText(middle), '0', decimalText(multipleOf)),
    ),
  );
}

/** Returns how a string encodes a file, or undefined if the string is not a file. */
export function encodingOf({ source }: SchemaNode): Encoding | undefined {
  const { format, contentEncoding, media } = source;
  if (format === 'data-url' || format === 'binary') return format;
  const named =
    contentEncoding ?? (media as { binaryEncoding?: unknown } | undefined)?.binaryEncoding;
  return named === 'base64' || format === 'byte' ? 'base64' : undefined;
}

export function checkText(node: SchemaNode, text: string, result: EvaluationResult): void {
  const { minLength, maxLength, pattern, types, source } = node;
  const max = Math.max(TEXT_LIMIT, maxLength ?? 0);
  const isLimited = types && text.length > max && !encodingOf(node);
  if (isLimited && countCodePoints(text) > max) {
    return result.addError({ code: 'limit', params: { max } });
  }

  const type = fieldTypeForFormat(source.format);
  const reading = type?.canonical ? type.canonical(text) : type?.parse(text, CANONICAL_CONTEXT);
  if (type && reading !== text) return result.addError(wrongFormatProblem(source.format as string));
  const length = minLength === undefined && maxLength === undefined ? 0 : countCodePoints(text);
  if (length < minLength!) result.addError(lengthProblem('minlength', minLength!));
  if (length > maxLength!) result.addError(lengthProblem('maxlength', maxLength!));
  if (pattern && !pattern.test(text)) result.addError({ code: 'pattern' });
}
