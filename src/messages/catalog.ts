import type { en } from './en.js';

/** A message with `{name}` placeholders, or one such message for each plural form of `{count}`. */
export type Template = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

export type MessageKey = keyof typeof en;

/** Every message of one language. */
export type Catalog = Record<MessageKey, Template>;
