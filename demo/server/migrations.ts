import { sql } from 'drizzle-orm';
import { getTableConfig, type SQLiteTable } from 'drizzle-orm/sqlite-core';
import type { Transaction } from './tables.js';
import { fill } from './samples.js';
import * as tables from './tables.js';

function creation(table: SQLiteTable): string {
  const { name, columns } = getTableConfig(table);
  const definitions = columns.map((column) =>
    [
      `"${column.name}"`,
      column.getSQLType(),
      column.primary && 'primary key',
      column.notNull && 'not null',
      column.isUnique && 'unique',
    ]
      .filter(Boolean)
      .join(' '),
  );
  return `create table "${name}" (${definitions.join(', ')})`;
}

async function create(tx: Transaction, added: SQLiteTable[]): Promise<void> {
  for (const table of added) await tx.run(sql.raw(creation(table)));
}

/** Each step leads to the next format, and the first starts from an empty file. Only add steps. */
const STEPS: ((tx: Transaction) => Promise<void>)[] = [
  async (tx) => {
    const { customers, orders, meetings, payments, states, visits } = tables;
    await create(tx, [customers, orders, meetings, payments, states, visits]);
    await fill(tx);
  },
  (tx) => create(tx, [tables.checkouts, tables.checkoutLines]),
  (tx) => create(tx, [tables.idempotencyKeys, tables.settings]),
];

/** The format is kept in SQLite's `user_version`. */
export async function migrate(tx: Transaction): Promise<void> {
  const { user_version: found } = await tx.get<{ user_version: number }>(sql`pragma user_version`);
  if (found > STEPS.length) throw new Error('The database is from a newer version of this demo.');
  for (const step of STEPS.slice(found)) await step(tx);
  await tx.run(sql.raw(`pragma user_version = ${STEPS.length}`));
}
