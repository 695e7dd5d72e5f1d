import { memo } from '../memo.js';
import type { MessageKey, Template } from './catalog.js';
import { layersFor, type Messages } from './catalogs.js';
import { numberFormat } from './locale.js';
import type { ErrorCode, MessageParams, Problem } from './problem.js';

/** `messageRequired`, `messageMin` and so on: each replaces the sentence of one code. */
export type MessageOptions = { [Code in ErrorCode as `message${Capitalize<Code>}`]?: string };

export interface Wording extends MessageOptions {
  /** Visible text, tied to the control for screen readers, and `{label}` in messages. */
  label?: string;
  /** Replaces several sentences at once. */
  messages?: Messages;
}

export const messageOption = memo((code) => `message${code[0]!.toUpperCase()}${code.slice(1)}` as keyof MessageOptions);

const plurals = memo((locale) => new Intl.PluralRules(locale));

/** Odd pieces are the names of placeholders. */
const piecesOf = memo((sentence) => sentence.split(/{(\w+)}/));

const spell = memo((_key, number: number, locale: string) => numberFormat(locale).format(number));

/** In a right-to-left sentence, the groups of a phone number would swap places. */
const isolate = (text: string, language: string): string => (language === 'ar' || language === 'he' ? `\u2068${text}\u2069` : text);

// These sentences are about the field, not about the rule that their code names.
const standsAlone = memo((key) => /^(setup|summary|cleared|refused|ui\.|custom\.(f|p))/.test(key));

/** The first sentence found wins: the field's, its form's or model's, the rule's own, the app's, the language's. */
export function say({ code, key, params, message }: Problem, locale: string, wording: Wording, label?: () => string, outer?: Messages): string {
  const general = key && standsAlone(key) ? undefined : code;
  const pick = (messages?: Messages): Template | undefined => messages && ((key && messages[key]) ?? (general && messages[general]));
  let template = (general && wording[messageOption(general)]) || (pick(wording.messages) ?? pick(outer));
  let language = locale;
  if (!template && message) return message;
  for (const [tag, messages] of template ? [] : layersFor(locale)) {
    template = pick(messages) ?? (code === 'server' ? messages.custom : undefined);
    language = tag;
    if (template) break;
  }
  const pieces = piecesOf(typeof template === 'string' ? template : (template![plurals(language).select(Number(params?.count))] ?? template!.other));
  let sentence = pieces[0]!;
  for (let at = 1; at < pieces.length; at += 2) {
    const name = pieces[at]!;
    const value = name === 'label' ? (label?.() ?? wording.label ?? '') : params?.[name];
    sentence += (typeof value === 'number' ? spell(`${locale} ${value}`, value, locale) : typeof value === 'string' ? isolate(value, language) : `{${name}}`) + pieces[at + 1]!;
  }
  return sentence;
}

/** A text that is no error's message, such as the label of a button. */
export const phrase = (key: MessageKey, locale: string, outer?: Messages, params?: MessageParams): string =>
  say({ code: 'custom', key, params }, locale, {}, undefined, outer);
