import { eq, getTableColumns } from 'drizzle-orm';
import { Hono } from 'hono';
import type { Database } from '../server/database.js';
import { keyOf } from '../server/key.js';
import { accepted, bodyOf } from '../server/replies.js';
import { saveOnce } from '../server/save-once.js';
import type { Transaction } from '../server/tables.js';
import { State, type Services } from './model.js';
import { states } from './table.js';

const { key, ...shown } = getTableColumns(states);

const exists = async (tx: Transaction, name: string): Promise<boolean> =>
  (await tx.$count(states, eq(key, keyOf(name)))) > 0;

export const stateRoutes = (database: Database): Hono =>
  new Hono()
    .get('/', async (c) =>
      c.json(await database((tx) => tx.select(shown).from(states).orderBy(key))),
    )
    .get('/exists', async (c) =>
      c.json({ exists: await database((tx) => exists(tx, c.req.query('name') ?? '')) }),
    )
    .post('/', async (c) => {
      const body = await bodyOf(c);
      const saved = await saveOnce(database, c, body, async (tx) => {
        const services: Services = { exists: (name) => exists(tx, name) };
        const state = await accepted(c, State, body, services);
        const [row] = await tx
          .insert(states)
          .values({ ...state, key: keyOf(state.name) })
          .returning(shown);
        return row!;
      });
      return c.json(saved, 201);
    });
