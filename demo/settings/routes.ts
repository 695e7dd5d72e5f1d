import { Hono } from 'hono';
import type { Database } from '../server/database.js';
import { accepted, bodyOf } from '../server/replies.js';
import { saveOnce } from '../server/save-once.js';
import { settings } from '../server/tables.js';
import { Settings } from './model.js';

/** The demo has no sign-in, so every visitor shares one row. */
const ID = 1;

const DEFAULTS: Settings = {
  name: 'Ada',
  email: null,
  about: null,
  digest: 'weekly',
  isPublic: false,
};

export const settingsRoutes = (database: Database): Hono =>
  new Hono()
    .get('/', async (c) => {
      const [stored] = await database((tx) => tx.select().from(settings));
      return c.json(stored ?? { id: ID, ...DEFAULTS });
    })
    .put('/', async (c) => {
      const body = await bodyOf(c);
      const saved = await saveOnce(database, c, body, async (tx) => {
        const row = { ...(await accepted(c, Settings, body)), id: ID };
        await tx.insert(settings).values(row).onConflictDoUpdate({ target: settings.id, set: row });
        return row;
      });
      return c.json(saved);
    });
