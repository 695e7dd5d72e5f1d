import { desc } from 'drizzle-orm';
import { Hono } from 'hono';
import { notDeclined } from '../server/bank.js';
import type { Database } from '../server/database.js';
import { accepted, bodyOf } from '../server/replies.js';
import { saveOnce } from '../server/save-once.js';
import { payments } from '../server/tables.js';
import { Payment } from './model.js';

const Charged = Payment.extend({
  card: [notDeclined],
});

export const paymentRoutes = (database: Database): Hono =>
  new Hono()
    .get('/', async (c) =>
      c.json(await database((tx) => tx.select().from(payments).orderBy(desc(payments.id)))),
    )
    .post('/', async (c) => {
      const body = await bodyOf(c);
      const saved = await saveOnce(database, c, body, async (tx) => {
        const { card, paypal, iban, amount } = await accepted(c, Charged, body);
        const payer = card ? `card ending ${card.slice(-4)}` : paypal!;
        const [row] = await tx.insert(payments).values({ payer, iban, amount }).returning();
        return row!;
      });
      return c.json(saved, 201);
    });
