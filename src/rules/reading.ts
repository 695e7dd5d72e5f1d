// Parses text into a value and formats a value as text, according to a spec.
import type { Problem } from '../messages/problem.js';
import {
  countCodePoints,
  hasSeveralLinesOrCells,
  isBlank,
  stripInvisible,
} from '../types/characters.js';
import type { ParseResult, Unreadable } from '../types/field-type.js';
import { password } from '../types/password.js';
import { text as textType } from '../types/text.js';
import { formatValue } from './constraints.js';
import { exampleFor } from './example.js';
import type { Spec } from './spec.js';

export const TEXT_LIMIT = 100_000;

export const SEVERAL_VALUES: Unreadable = { cause: 'type.several' };

/** The result of parsing a field's text. */
export interface Reading {
  /**
   * The value. It is '' if the text is blank, or cannot be parsed and the type does not keep it.
   */
  value: string;
  /** The value that the type parsed, if `value` is another form of it. */
  canonical?: string;
  problem?: Problem;
  /** @internal The reading may change once a lookup has answered, or a type has come. */
  pending?: boolean;
}

const defaultTypeProblems = new WeakMap<Spec, Problem>();

function defaultTypeProblem(spec: Spec): Problem {
  const { type } = spec;
  const validExample = exampleFor(spec);
  const example = validExample ?? type.example;
  return {
    code: 'type',
    key: type.key ?? (example ? 'type.example' : 'type'),
    // Show no example rather than one that the field would refuse.
    cause: example && !validExample ? 'type' : undefined,
    params: { example: example && formatValue(example, spec) },
  };
}

/** Returns the problem for text that the type cannot parse, with the parser's reason if any. */
export function typeProblem(spec: Spec, reason?: Unreadable | null): Problem {
  let defaults = defaultTypeProblems.get(spec);
  if (!defaults) {
    defaults = defaultTypeProblem(spec);
    // An example that suits `today` may be refused tomorrow.
    if (!spec.todayLimits?.length) defaultTypeProblems.set(spec, defaults);
  }
  if (!reason) return defaults;
  return {
    code: 'type',
    key: reason.key ?? defaults.key,
    cause: reason.key ? undefined : (reason.cause ?? defaults.cause),
    message: reason.message,
    params: { ...defaults.params, ...reason.params },
  };
}

/** Returns a problem if the text is longer than both `TEXT_LIMIT` and `maxLength`. */
export function textLimitProblem(text: string, spec: Spec): Problem | undefined {
  if (text.length <= TEXT_LIMIT) return undefined;
  const max = Math.max(TEXT_LIMIT, spec.maxLength ?? 0);
  const tooLong = text.length > max && (text.length > 2 * max || countCodePoints(text) > max);
  return tooLong ? { code: 'limit', params: { max } } : undefined;
}

export const isEmptyText = (text: string, { type, required }: Spec): boolean =>
  type.keepsBlank && !required ? !text : isBlank(text);

/** Whether the type accepts any text, so that tabs and line breaks do not separate values. */
export const isFreeText = ({ type }: Spec): boolean => type === textType || type === password;

function readWith(
  parse: (text: string, spec: Spec) => ParseResult,
  text: string,
  spec: Spec,
): Reading {
  const problem = textLimitProblem(text, spec);
  if (problem || isEmptyText(text, spec)) return { value: '', problem };
  let parsed: ParseResult;
  try {
    parsed = parse(text, spec);
  } catch {
    // An app's own type may refuse text by throwing.
  }
  if (typeof parsed === 'string') return { value: parsed };
  const reason = !parsed?.message && hasSeveralLinesOrCells(text) ? SEVERAL_VALUES : parsed;
  return { value: spec.type.keepsValue ? text.trim() : '', problem: typeProblem(spec, reason) };
}

const parseValue = (value: string, spec: Spec): ParseResult => spec.type.parse(value, spec);

/** Drops outer spaces and invisible characters, if only they keep the text from matching. */
function trimToPattern(text: string, { pattern }: Spec): string {
  const trimmed = pattern ? stripInvisible(text).trim() : text;
  return trimmed !== text && !pattern!.matches(text) && pattern!.matches(trimmed) ? trimmed : text;
}

function parseEntered(text: string, spec: Spec): ParseResult {
  const { type } = spec;
  if (type === textType) return trimToPattern(text, spec);
  // In a textarea, an app's own type may be meant to parse several lines.
  if (!isFreeText(spec) && !spec.multiline && hasSeveralLinesOrCells(text)) return SEVERAL_VALUES;
  return type.parseEntered ? type.parseEntered(text, spec) : type.parse(text, spec);
}

/** Parses text that the user typed or pasted. */
export const readText = (text: string, spec: Spec): Reading => readWith(parseEntered, text, spec);

/** Parses a value that the app set, without the loose spellings that the user may type. */
export const readValue = (value: string, spec: Spec): Reading => readWith(parseValue, value, spec);

/** Returns the canonical form of a value that the app set, or '' if the value cannot be parsed. */
export function canonicalOf(value: string, spec: Spec): string {
  const { type } = spec;
  if (textLimitProblem(value, spec)) return '';
  return type.canonical?.(value.trim()) ?? type.stored?.(value) ?? readValue(value, spec).value;
}

/** Returns the text to show for a value that the app set. An unparsable value is shown as it is. */
export function textForValue(value: string, spec: Spec): string {
  const canonical = canonicalOf(value, spec);
  if (!canonical) return value;
  return spec.type.spell?.(canonical, spec).text ?? formatValue(canonical, spec);
}
