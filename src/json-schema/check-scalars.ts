// Compiles the keywords of a number or a string.
import { memo } from '../memo.js';
import type { Problem } from '../messages/problem.js';
import type { Encoding } from '../model/schema-info.js';
import { TEXT_LIMIT, typeProblem } from '../rules/reading.js';
import { specOf } from '../rules/spec.js';
import { countCodePoints } from '../types/characters.js';
import type { FieldType } from '../types/field-type.js';
import {
  compareDecimals,
  floorToStep,
  scaleOf,
  toDecimal,
  trimZeros,
} from '../types/number/decimal-math.js';
import { formatLocaleNumber } from '../types/number/format-number.js';
import { fieldTypeForFormat } from './formats.js';
import { isNumeric, type SchemaNode } from './schema-node.js';
import type { Check, Outcome } from './evaluation.js';
import { withError, WRONG_TYPE, type LazyProblem } from './evaluation-result.js';

const CANONICAL_CONTEXT = { locale: 'en' };

const MISMATCH: Problem = { code: 'pattern' };

const decimalText = (number: number): string => toDecimal(`${number}`)!;

const problemWithNumber =
  (problem: Problem, name: string, number: string) =>
  (locale: string): Problem => ({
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
  return type ? wrongTypeProblem(type) : WRONG_TYPE;
}

/** Returns the same problem for each value, so that its message is formatted only once. */
const boundProblem = (
  code: 'min' | 'max',
  bound?: number,
  key?: Problem['key'],
): LazyProblem | undefined =>
  bound === undefined
    ? undefined
    : memo(problemWithNumber({ code, key }, code, decimalText(bound)));

/** A decimal of up to 15 digits survives the trip through a float. */
const MAX_EXACT_UNITS = 1e15;

/** The check works on decimal digits, because as floats 0.3 is not a multiple of 0.1. */
function compileMultiple(multipleOf: number): (value: number) => LazyProblem | undefined {
  const step = decimalText(multipleOf);
  const unitsInOne = +`1e${scaleOf(step)}`;
  const unitsInStep = +step.replace('.', '');
  const hasExactUnits = unitsInOne < MAX_EXACT_UNITS && unitsInStep < MAX_EXACT_UNITS;
  return (value) => {
    // Most values are a whole number of the step's last digit, such as cents, and need no text.
    const units = Math.round(value * unitsInOne);
    const isExact =
      hasExactUnits && Math.abs(units) < MAX_EXACT_UNITS && units / unitsInOne === value;
    if (isExact && units % unitsInStep === 0) return undefined;
    const digits = decimalText(value);
    if (compareDecimals(floorToStep(digits, '0', step), digits) === 0) return undefined;
    const middle = Math.min(value + multipleOf / 2, Number.MAX_VALUE);
    return problemWithNumber(
      { code: 'step' },
      'nearest',
      floorToStep(decimalText(middle), '0', step),
    );
  };
}

/** Returns a check for the numbers that the node's type allows. Other values go to `otherwise`. */
export function compileNumber(node: SchemaNode, otherwise: Check): Check {
  const allowsFraction = node.types?.includes('number') ?? true;
  const { minimum = -Infinity, exclusiveMinimum = -Infinity } = node;
  const { maximum = Infinity, exclusiveMaximum = Infinity } = node;
  const notAbove = boundProblem('min', node.exclusiveMinimum, 'min.exclusive');
  const tooLow = boundProblem('min', node.minimum);
  const notBelow = boundProblem('max', node.exclusiveMaximum, 'max.exclusive');
  const tooHigh = boundProblem('max', node.maximum);
  const checkMultiple = node.multipleOf ? compileMultiple(node.multipleOf) : undefined;
  return (value, evaluation, tracksKeys) => {
    const isAllowed =
      typeof value === 'number' &&
      (allowsFraction ? Number.isFinite(value) : Number.isInteger(value));
    if (!isAllowed) return otherwise(value, evaluation, tracksKeys);
    let result: Outcome;
    if (value <= exclusiveMinimum) result = withError(result, node, notAbove!);
    else if (value < minimum) result = withError(result, node, tooLow!);
    if (value >= exclusiveMaximum) result = withError(result, node, notBelow!);
    else if (value > maximum) result = withError(result, node, tooHigh!);
    const offStep = checkMultiple?.(value);
    return offStep ? withError(result, node, offStep) : result;
  };
}

/** Returns how a string encodes a file, or undefined if the string is not a file. */
export function encodingOf({ source }: SchemaNode): Encoding | undefined {
  const { format, contentEncoding, media } = source;
  if (format === 'data-url' || format === 'binary') return format;
  const named =
    contentEncoding ?? (media as { binaryEncoding?: unknown } | undefined)?.binaryEncoding;
  return named === 'base64' || format === 'byte' ? 'base64' : undefined;
}

const hasFormat = (text: string, type: FieldType): boolean =>
  (type.canonical ? type.canonical(text) : type.parse(text, CANONICAL_CONTEXT)) === text;

/** Returns a check for a string. Other values go to `otherwise`. */
export function compileText(node: SchemaNode, otherwise: Check): Check {
  const { minLength = 0, maxLength = Infinity, pattern, types, source } = node;
  const limit = types && !encodingOf(node) ? Math.max(TEXT_LIMIT, node.maxLength ?? 0) : Infinity;
  const type = fieldTypeForFormat(source.format);
  const wrongFormat = type && wrongFormatProblem(source.format as string);
  const tooShort = lengthProblem('minlength', minLength);
  const tooLong = lengthProblem('maxlength', maxLength);
  // A code point takes one or two UTF-16 units, so `length` alone decides for most texts.
  return (text, evaluation, tracksKeys) => {
    if (typeof text !== 'string') return otherwise(text, evaluation, tracksKeys);
    const { length } = text;
    if (length > limit && countCodePoints(text) > limit) {
      return withError(undefined, node, { code: 'limit', params: { max: limit } });
    }
    if (type && !hasFormat(text, type)) {
      return withError(undefined, node, wrongFormat!);
    }
    let result: Outcome;
    if (length < 2 * minLength && countCodePoints(text) < minLength) {
      result = withError(result, node, tooShort);
    }
    if (length > maxLength && countCodePoints(text) > maxLength) {
      result = withError(result, node, tooLong);
    }
    return pattern && !pattern.test(text) ? withError(result, node, MISMATCH) : result;
  };
}
