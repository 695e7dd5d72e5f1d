import { memo } from '../memo.js';
import type { MessageKey, Template } from './catalog.js';
import { messageTablesFor, type Messages } from './catalogs.js';
import { numberFormat } from './locale.js';
import type { MessageOptions, MessageParams, Problem, Wording } from './problem.js';

const messageOptionName = memo(
  (code) => `message${code[0]!.toUpperCase()}${code.slice(1)}` as keyof MessageOptions,
);

const pluralRules = memo((locale) => new Intl.PluralRules(locale));

/** The pieces at odd indexes are the names of placeholders. */
const splitAtPlaceholders = memo((sentence) => sentence.split(/{(\w+)}/));

/** Without isolation, the groups of a phone number would swap places in a right-to-left message. */
const isolateDirection = (text: string, language: string): string =>
  /^(ar|he)\b/.test(language) ? `\u2068${text}\u2069` : text;

// An app's message for a code does not replace the messages with these keys. For example,
// `message-custom` must not replace “Checking…”, although that has the code `custom`.
const isIndependentOfCode = memo((key) =>
  /^(setup|summary|cleared|refused|understood|ui\.|limit\.cells|custom\.(failed|pending|unsaved))/.test(
    key,
  ),
);

function findTemplate(
  messages: Messages | undefined,
  { code, key, cause }: Problem,
): Template | undefined {
  const specific = (cause && messages?.[cause]) ?? (key && messages?.[key]);
  return key && isIndependentOfCode(key) ? specific : (specific ?? messages?.[code]);
}

function selectPluralForm(template: Template, language: string, count: unknown): string {
  if (typeof template === 'string') return template;
  return template[pluralRules(language).select(Number(count))] ?? template.other;
}

function fillTemplate(
  template: Template,
  params: MessageParams | undefined,
  locale: string,
  language: string,
  label: () => string,
): string {
  const pieces = splitAtPlaceholders(selectPluralForm(template, language, params?.count));
  if (pieces.length === 1) return pieces[0]!;
  function textFor(name: string): string {
    const value = name === 'label' ? label() : params?.[name];
    if (typeof value === 'number') return numberFormat(locale).format(value);
    return typeof value === 'string' ? isolateDirection(value, language) : `{${name}}`;
  }
  return pieces.map((piece, at) => (at % 2 === 1 ? textFor(piece) : piece)).join('');
}

/**
 * Returns the message for a problem. The first message found wins: the field's, its form's or
 * model's, the rule's own, the app's, and then the built-in one.
 */
export function formatMessage(
  problem: Problem,
  locale: string,
  wording: Wording,
  label = (): string => wording.label ?? '',
  formMessages?: Messages,
): string {
  const { code, key, cause, message } = problem;
  const reason =
    cause && formatMessage({ ...problem, cause: undefined }, locale, wording, label, formMessages);
  const params = cause ? { ...problem.params, reason } : problem.params;
  const option = key && isIndependentOfCode(key) ? undefined : wording[messageOptionName(code)];
  const override =
    option || (findTemplate(wording.messages, problem) ?? findTemplate(formMessages, problem));
  if (override) return fillTemplate(override, params, locale, locale, label);
  if (message) return message;
  for (const [language, messages] of messageTablesFor(locale)) {
    const template =
      findTemplate(messages, problem) ?? (code === 'server' ? messages.custom : undefined);
    if (template) return fillTemplate(template, params, locale, language, label);
  }
  return code;
}

/** Returns a text that is not an error message, such as the label of a button. */
export const translate = (
  key: MessageKey,
  locale: string,
  formMessages?: Messages,
  params?: MessageParams,
): string => formatMessage({ code: 'custom', key, params }, locale, {}, undefined, formMessages);
