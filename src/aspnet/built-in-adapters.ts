// The built-in `data-val-*` rules. Each accepts the same values as its .NET validation attribute.
import type { Field } from '../field/field.js';
import { getAt, parsePath } from '../model/path.js';
import { toRuleFailure, type RuleResult } from '../rules/rule.js';
import { passesLuhn } from '../types/card.js';
import { date } from '../types/date.js';
import { datetime } from '../types/datetime.js';
import { compareDecimals, floorToStep, toDecimal } from '../types/number/decimal-math.js';
import { numberStyle } from '../types/number/number-style.js';
import {
  toPostedText,
  postedValueOf,
  resolveSiblingName,
  type Adapter,
  type AdapterContext,
} from './adapter.js';
import { fromDotNetRegex } from './regex.js';
import { remote } from './remote.js';

type TextTest = (text: string, context: AdapterContext) => boolean;

function adapterFromTest(code: 'type' | 'pattern', passes: TextTest): Adapter {
  return (context) => (value: unknown) =>
    [value].flat().every((each) => passes(toPostedText(each), context)) || {
      code,
      message: context.message,
    };
}

/** .NET counts UTF-16 code units, and a browser posts each line break as two (CRLF). */
const lengthOf = (value: unknown): number =>
  Array.isArray(value) ? value.length : toPostedText(value).replace(/\r?\n/g, '\r\n').length;

const length: Adapter = ({ message, params: { min = '0', max = 'Infinity' } }) => {
  return (value: unknown): RuleResult => {
    const count = lengthOf(value);
    if (count < +min) return toRuleFailure({ code: 'minlength', message, params: { count: +min } });
    return count <= +max || toRuleFailure({ code: 'maxlength', message, params: { count: +max } });
  };
};

function hasValidGrouping([first, ...rest]: string[]): boolean {
  if (rest.length === 0) return true;
  return /^[-+]?[1-9]\d{0,2}$/.test(first!) && /^(\d{2,3},)*\d{3}$/.test(rest.join());
}

/** The server parses the text as typed, so only the number format of its culture is accepted. */
function parsePostedNumber(text: string, { spec, input }: Field): string | undefined {
  const locale = /^(number|range)$/.test(input.type) ? 'en' : spec.locale;
  const { decimal, group } = numberStyle({ locale });
  const [whole = '', fraction, ...more] = text.trim().split(decimal);
  const groups = whole.split(group.trim() ? group : /\s/);
  const hasStrayPoint = whole.replaceAll(group, '').includes('.');
  if (more.length > 0 || hasStrayPoint || !hasValidGrouping(groups)) return undefined;
  const digits = groups.join('');
  return toDecimal(fraction === undefined ? digits : `${digits}.${fraction}`);
}

const range: Adapter = ({ message, params: { min = '', max = '' }, field }) => {
  // In .NET, a range from true to true means that a checkbox must be checked.
  if (/^true$/i.test(min)) {
    return { whenEmpty: true, check: (value) => !!value || { code: 'required', message } };
  }
  const [low, high] = [min, max].map(toDecimal);
  // The limits of a date range are in the server's own format, so only the server checks them.
  if (!low && !high) return undefined;
  return (value: unknown): RuleResult => {
    const number = parsePostedNumber(toPostedText(value), field);
    if (!number) return { code: 'type', message };
    if (low && compareDecimals(number, low) < 0) {
      return toRuleFailure({ code: 'min', message, params: { min } });
    }
    if (high && compareDecimals(number, high) > 0) {
      return toRuleFailure({ code: 'max', message, params: { max } });
    }
    return undefined;
  };
};

const equalto: Adapter = ({ message, params: { other = '' }, field }) => ({
  whenEmpty: true,
  check(_value, { data }) {
    const name = resolveSiblingName(other, field);
    // Reading the data makes the rule run again when that field changes.
    getAt(data, parsePath(name));
    return (
      postedValueOf(field.name!, field) === postedValueOf(name, field) || {
        code: 'equals',
        message,
      }
    );
  },
});

/** The first match must be the whole text, which is not the same as anchoring the pattern. */
const matchesRegex: TextTest = (text, { params }) =>
  fromDotNetRegex(params.pattern ?? '').exec(text)?.[0] === text;

const isPhone: TextTest = (text) => {
  const withoutPlus = text.replaceAll('+', '').trimEnd();
  const number = withoutPlus.replace(/(ext\.?|x)\s*\p{Nd}+$/iu, '');
  return /\p{Nd}/u.test(number) && !/[^\p{Nd}\s.()-]/u.test(number);
};

const isCard: TextTest = (text) => !/[^\d -]/.test(text) && passesLuhn(text.replace(/\D/g, ''));

const hasExtension: TextTest = (text, { params }) => {
  const { extension = 'png,jpg,jpeg,gif', extensions = extension } = params;
  const allowed = extensions.toLowerCase().replace(/[\s.]/g, '').split(/[,|]/);
  return allowed.some((extension) => text.toLowerCase().endsWith(`.${extension}`));
};

/** The server parses a date in its own culture, which the page's `lang` should match. */
const isDate: TextTest = (text, { field: { spec } }) =>
  [date, datetime].some((type) => typeof type.parse(text, spec) === 'string') ||
  !isNaN(Date.parse(text));

const password: Adapter = ({ message, params: { min = '0', nonalphamin = '0', regex } }) => {
  return (text: string): RuleResult => {
    const isStrong =
      text.length >= +min && text.replace(/[\p{L}\p{Nd}]/gu, '').length >= +nonalphamin;
    return (isStrong && (!regex || fromDotNetRegex(regex).test(text))) || message || false;
  };
};

const step: Adapter = ({ message, params: { size = '' }, field }) => {
  const stepSize = toDecimal(size);
  if (!stepSize || compareDecimals(stepSize, '0') <= 0) return undefined;
  return (value: unknown): RuleResult => {
    const number = parsePostedNumber(toPostedText(value), field);
    const nearest = number && floorToStep(number, '0', stepSize);
    if (!nearest) return { code: 'type', message };
    return (
      compareDecimals(nearest, number) === 0 ||
      toRuleFailure({ code: 'step', message, params: { nearest } })
    );
  };
};

export const adapters = new Map<string, Adapter>([
  ['length', length],
  ['minlength', length],
  ['maxlength', length],
  ['range', range],
  ['remote', remote],
  ['number', adapterFromTest('type', (text, { field }) => !!parsePostedNumber(text, field))],
  ['regex', adapterFromTest('pattern', matchesRegex)],
  ['email', adapterFromTest('type', (text) => /^[^@\r\n]+@[^@\r\n]+$/.test(text))],
  ['phone', adapterFromTest('type', isPhone)],
  ['url', adapterFromTest('type', (text) => /^(https?|ftp):\/\//i.test(text))],
  ['creditcard', adapterFromTest('type', isCard)],
  ['fileextensions', adapterFromTest('type', hasExtension)],
  ['extension', adapterFromTest('type', hasExtension)],
  ['digits', adapterFromTest('type', (text) => /^\d+$/.test(text))],
  ['date', adapterFromTest('type', isDate)],
  ['password', password],
  ['step', step],
  ['equalto', equalto],
]);
