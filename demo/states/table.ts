import { integer, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const states = sqliteTable('states', {
  id: integer().primaryKey(),
  name: text({ length: 15 }).notNull(),
  /** The name without differences of case and spacing. */
  key: text().notNull().unique(),
  population: integer(),
  literacy: real(),
  website: text(),
  intro: text(),
});
