import { en } from './en.js';
import { numberFormat } from './locale.js';
import type { ErrorCode, MessageParams, Problem } from './problem.js';

/** A sentence with `{name}` placeholders, or one for each plural form of `{count}`. */
export type Template = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

export type Messages = Partial<Record<ErrorCode, Template>>;

/** `messageRequired`, `messageMin` and so on: each replaces the sentence of one code. */
export type MessageOptions = { [Code in ErrorCode as `message${Capitalize<Code>}`]?: string };

export interface Wording extends MessageOptions {
  label?: string;
  /** Replaces the sentences of several codes at once. */
  messages?: Messages;
}

export const messageOption = (code: ErrorCode): keyof MessageOptions => `message${code[0]!.toUpperCase()}${code.slice(1)}` as keyof MessageOptions;

export function say({ code, key, params, message }: Problem, locale: string, wording: Wording, label = (): string | undefined => wording.label): string {
  // These sentences are about the field, not about the rule that the code names.
  const template = /^(setup|summary|cleared|refused|custom\.)/.test(key ?? '') ? undefined : wording[messageOption(code)] || wording.messages?.[code];
  if (message && !template) return message;
  const values: MessageParams = { ...params };
  const chosen: Template = template ?? en[key ?? (code === 'server' ? 'custom' : code)];
  const sentence = typeof chosen === 'string' ? chosen : (values.count === 1 && chosen.one) || chosen.other;
  return sentence.replace(/{(\w+)}/g, (whole, name: string) => {
    const value = name === 'label' ? label() : values[name];
    return typeof value === 'number' ? numberFormat(locale).format(value) : typeof value === 'string' ? value : whole;
  });
}
