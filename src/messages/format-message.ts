import { memo } from '../memo.js';
import type { MessageKey, Template } from './catalog.js';
import { layersFor, type Messages } from './catalogs.js';
import { numberFormat } from './locale.js';
import type { MessageOptions, MessageParams, Problem, Wording } from './problem.js';

const messageOption = memo(
  (code) => `message${code[0]!.toUpperCase()}${code.slice(1)}` as keyof MessageOptions,
);

const plurals = memo((locale) => new Intl.PluralRules(locale));

/** Odd pieces are the names of placeholders. */
const piecesOf = memo((sentence) => sentence.split(/{(\w+)}/));

/** In a right-to-left sentence, the groups of a phone number would swap places. */
const isolate = (text: string, language: string): string =>
  language === 'ar' || language === 'he' ? `\u2068${text}\u2069` : text;

// These sentences are about the field, not about the rule that their code names.
const standsAlone = memo((key) =>
  /^(setup|summary|cleared|refused|understood|ui\.|limit\.cells|custom\.(failed|pending|unsaved))/.test(
    key,
  ),
);

function pick(messages: Messages | undefined, { code, key, cause }: Problem): Template | undefined {
  const specific = (cause && messages?.[cause]) ?? (key && messages?.[key]);
  return key && standsAlone(key) ? specific : (specific ?? messages?.[code]);
}

function sentenceOf(template: Template, language: string, count: unknown): string {
  if (typeof template === 'string') return template;
  return template[plurals(language).select(Number(count))] ?? template.other;
}

function fill(
  template: Template,
  params: MessageParams | undefined,
  locale: string,
  language: string,
  label: () => string,
): string {
  const pieces = piecesOf(sentenceOf(template, language, params?.count));
  if (pieces.length === 1) return pieces[0]!;
  function textFor(name: string): string {
    const value = name === 'label' ? label() : params?.[name];
    if (typeof value === 'number') return numberFormat(locale).format(value);
    return typeof value === 'string' ? isolate(value, language) : `{${name}}`;
  }
  return pieces.map((piece, at) => (at % 2 === 1 ? textFor(piece) : piece)).join('');
}

/**
 * The first sentence found wins: the field's, its form's or model's, the rule's own, the app's, the
 * language's.
 */
export function formatMessage(
  problem: Problem,
  locale: string,
  wording: Wording,
  label = (): string => wording.label ?? '',
  outer?: Messages,
): string {
  const { code, key, cause, message } = problem;
  const reason =
    cause && formatMessage({ ...problem, cause: undefined }, locale, wording, label, outer);
  const params = cause ? { ...problem.params, reason } : problem.params;
  const option = key && standsAlone(key) ? undefined : wording[messageOption(code)];
  const own = option || (pick(wording.messages, problem) ?? pick(outer, problem));
  if (own) return fill(own, params, locale, locale, label);
  if (message) return message;
  for (const [language, messages] of layersFor(locale)) {
    const template = pick(messages, problem) ?? (code === 'server' ? messages.custom : undefined);
    if (template) return fill(template, params, locale, language, label);
  }
  return code;
}

/** A text that is no error's message, such as the label of a button. */
export const translate = (
  key: MessageKey,
  locale: string,
  outer?: Messages,
  params?: MessageParams,
): string => formatMessage({ code: 'custom', key, params }, locale, {}, undefined, outer);
