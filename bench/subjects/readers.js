// Each library's number and date field, set up for a locale as its docs advise. Each gives its input, and a reader of value and error.
import '@lion/ui/define/lion-input-amount.js';
import '@lion/ui/define/lion-input-date.js';
import { getLocalizeManager } from '@lion/ui/localize-no-side-effects.js';
import { Maskito } from '@maskito/core';
import { maskitoDate, maskitoNumber, maskitoParseDate, maskitoParseNumber } from '@maskito/kit';
import IMask from 'imask';
import 'validated-elements/validated-input.js';

const add = (tag, settings) => document.querySelector('main').appendChild(Object.assign(document.createElement(tag), settings));
const iso = (date) => (date instanceof Date ? date.toLocaleDateString('sv') : null);
const partOf = (format, sample, type) => format.formatToParts(sample).find((part) => part.type === type).value;

window.readers = {
  async 'validated-elements'(kind, lang) {
    const field = add('validated-input', { type: kind === 'date' ? 'date' : 'decimal', lang });
    await field.updateComplete;
    return [field, () => (field.invalid ? null : field.value)];
  },
  imask(kind, locale) {
    const input = add('input');
    const numbers = new Intl.NumberFormat(locale);
    const parts = new Intl.DateTimeFormat(locale, { day: '2-digit', month: '2-digit', year: 'numeric' }).formatToParts(0);
    const units = parts.filter(({ type }) => type !== 'literal').map(({ type }) => type);
    const mask = IMask(input, kind === 'date' ? {
      mask: Date,
      pattern: parts.map(({ type, value }) => ({ day: 'd', month: 'm', year: 'Y' })[type] ?? `{${value}}\``).join(''),
      format: (date) => date.toLocaleDateString(locale, { day: '2-digit', month: '2-digit', year: 'numeric' }),
      parse(text) {
        const { year, month, day } = Object.fromEntries(text.split(/\D/).map((number, at) => [units[at], number]));
        return new Date(year, month - 1, day);
      },
    } : { mask: Number, scale: 10, radix: partOf(numbers, 1.5, 'decimal'), thousandsSeparator: partOf(numbers, 1e6, 'group') });
    return [input, () => (kind === 'date' ? iso(mask.typedValue) : mask.unmaskedValue || null)];
  },
  Maskito(kind, locale) {
    const input = add('input');
    const settings = kind === 'date' ? { locale } : { locale, maximumFractionDigits: 10 };
    new Maskito(input, (kind === 'date' ? maskitoDate : maskitoNumber)(settings));
    return [input, () => (kind === 'date' ? iso(maskitoParseDate(input.value, settings)) : maskitoParseNumber(input.value, settings))];
  },
  async Lion(kind, locale) {
    getLocalizeManager().locale = locale;
    const field = add(kind === 'date' ? 'lion-input-date' : 'lion-input-amount', { locale, formatOptions: { locale, maximumFractionDigits: 10 } });
    await field.updateComplete;
    return [field, () => (field.hasFeedbackFor.includes('error') ? null : kind === 'date' ? iso(field.modelValue) : field.modelValue)];
  },
};
