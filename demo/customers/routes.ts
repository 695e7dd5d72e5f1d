import { and, eq } from 'drizzle-orm';
import { Hono } from 'hono';
import type { Database } from '../server/database.js';
import { accepted, bodyOf, Refusal } from '../server/replies.js';
import { saveOnce } from '../server/save-once.js';
import { customers, orders, type Transaction } from '../server/tables.js';
import { Customer, EditedCustomer, type SavedCustomer } from './model.js';

async function storeOrders(
  tx: Transaction,
  customerId: number,
  rows: SavedCustomer['orders'],
): Promise<void> {
  await tx.delete(orders).where(eq(orders.customerId, customerId));
  if (rows.length > 0) await tx.insert(orders).values(rows.map((row) => ({ ...row, customerId })));
}

export const customerRoutes = (database: Database): Hono =>
  new Hono()
    .get('/', async (c) =>
      c.json(
        await database(async (tx) => {
          const rows = await tx.select().from(orders).orderBy(orders.id);
          return (await tx.select().from(customers).orderBy(customers.id)).map((customer) => ({
            ...customer,
            orders: rows.filter(({ customerId }) => customerId === customer.id),
          }));
        }),
      ),
    )
    .post('/', async (c) => {
      const body = await bodyOf(c);
      return c.json(
        await saveOnce(database, c, body, async (tx) => {
          const { orders: rows, ...fields } = await accepted(c, Customer, body);
          const [saved] = await tx
            .insert(customers)
            .values({ ...fields, version: 1 })
            .returning();
          await storeOrders(tx, saved!.id, rows);
          return { ...saved, orders: rows };
        }),
        201,
      );
    })
    .put('/:id{\\d{1,9}}', async (c) => {
      const id = Number(c.req.param('id'));
      const body = await bodyOf(c);
      return c.json(
        await saveOnce(database, c, body, async (tx) => {
          const { orders: rows, version, ...fields } = await accepted(c, EditedCustomer, body);
          const [saved] = await tx
            .update(customers)
            .set({ ...fields, version: version + 1 })
            .where(and(eq(customers.id, id), eq(customers.version, version)))
            .returning();
          if (!saved && !(await tx.$count(customers, eq(customers.id, id)))) {
            throw new Refusal(404, 'There is no such customer.');
          }
          if (!saved) {
            throw new Refusal(
              409,
              'Someone else has changed this customer, so nothing was saved. Your edits are still here; Cancel loads the newer version.',
            );
          }
          await storeOrders(tx, id, rows);
          return { ...saved, orders: rows };
        }),
      );
    });
