import type { LibSQLDatabase } from 'drizzle-orm/libsql';
import { blob, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export { states } from '../states/table.js';

export type Transaction = Parameters<Parameters<LibSQLDatabase['transaction']>[0]>[0];

export const customers = sqliteTable('customers', {
  id: integer().primaryKey(),
  version: integer().notNull(),
  name: text().notNull(),
  phone: text(),
  email: text().notNull(),
});

// Amounts are text, so that they stay exact.
export const orders = sqliteTable('orders', {
  id: integer().primaryKey(),
  customerId: integer().notNull(),
  date: text().notNull(),
  item: text().notNull(),
  amount: text().notNull(),
  note: text(),
});

export const meetings = sqliteTable('meetings', {
  id: integer().primaryKey(),
  title: text().notNull(),
  location: text().notNull(),
  /** The location without differences of case and spacing. */
  room: text().notNull(),
  minAttendees: integer().notNull(),
  maxAttendees: integer().notNull(),
  start: text().notNull(),
  end: text().notNull(),
});

export const payments = sqliteTable('payments', {
  id: integer().primaryKey(),
  /** A PayPal address or a card's last digits, never its whole number. */
  payer: text().notNull(),
  iban: text().notNull(),
  amount: text().notNull(),
});

export const visits = sqliteTable('visits', {
  id: integer().primaryKey(),
  name: text().notNull(),
  email: text().notNull().unique(),
  day: text().notNull(),
  guests: integer(),
  tour: integer({ mode: 'boolean' }).notNull(),
});

export const checkouts = sqliteTable('checkouts', {
  id: integer().primaryKey(),
  name: text().notNull(),
  email: text().notNull(),
  phone: text().notNull(),
  country: text().notNull(),
  company: text(),
  vat: text(),
  /** The card's last four digits. */
  cardEnding: text().notNull(),
  total: text().notNull(),
  fileName: text(),
  file: blob({ mode: 'buffer' }),
});

export const checkoutLines = sqliteTable('checkout_lines', {
  id: integer().primaryKey(),
  checkoutId: integer().notNull(),
  item: text().notNull(),
  qty: integer().notNull(),
  price: text().notNull(),
});

export const settings = sqliteTable('settings', {
  id: integer().primaryKey(),
  name: text().notNull(),
  email: text(),
  about: text(),
  digest: text().notNull(),
  isPublic: integer({ mode: 'boolean' }).notNull(),
});

/** A row for each save that came with a key. */
export const idempotencyKeys = sqliteTable('idempotency_keys', {
  key: text().primaryKey(),
  fingerprint: text().notNull(),
  /** The body of the first reply. */
  result: text({ mode: 'json' }).notNull(),
});
