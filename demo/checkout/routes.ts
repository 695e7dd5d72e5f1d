import { desc, eq, getTableColumns } from 'drizzle-orm';
import { Hono } from 'hono';
import { notDeclined } from '../server/bank.js';
import type { Database } from '../server/database.js';
import { accepted, postOf, Refusal } from '../server/replies.js';
import { saveOnce } from '../server/save-once.js';
import { checkoutLines, checkouts } from '../server/tables.js';
import { Checkout } from './model.js';
import { totalOf } from './total.js';

const IN_STOCK = 500;

const outOfStock = ({ lines }: Checkout): { message: string; paths: string[] }[] =>
  lines.flatMap(({ qty }, at) =>
    qty > IN_STOCK
      ? { message: `Only ${IN_STOCK} are in stock.`, paths: [`lines[${at}].qty`] }
      : [],
  );

/** What only the server knows. */
const Placed = Checkout.extend({ card: [notDeclined] }, { rules: [outOfStock] });

const { file: fileColumn, ...listed } = getTableColumns(checkouts);

async function rowOf(order: Checkout): Promise<typeof checkouts.$inferInsert> {
  const { name, email, phone, country, company, attachment } = order;
  return {
    name,
    email,
    phone,
    country,
    company: company?.name,
    vat: company?.vat,
    cardEnding: order.card.slice(-4),
    total: totalOf(order.lines),
    fileName: attachment?.name,
    file: attachment && Buffer.from(await attachment.arrayBuffer()),
  };
}

/** A header's parameter allows fewer characters than a URL does. */
const inHeader = (text: string): string =>
  encodeURIComponent(text).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

export const checkoutRoutes = (database: Database): Hono =>
  new Hono()
    .get('/', async (c) =>
      c.json(
        await database(async (tx) => {
          const lines = await tx.select().from(checkoutLines).orderBy(checkoutLines.id);
          const orders = await tx.select(listed).from(checkouts).orderBy(desc(checkouts.id));
          return orders.map((order) => ({
            ...order,
            lines: lines.filter(({ checkoutId }) => checkoutId === order.id),
          }));
        }),
      ),
    )
    .get('/:id{\\d{1,9}}/file', async (c) => {
      const isWanted = eq(checkouts.id, Number(c.req.param('id')));
      const [found] = await database((tx) =>
        tx.select({ file: fileColumn, name: checkouts.fileName }).from(checkouts).where(isWanted),
      );
      if (!found?.file) throw new Refusal(404, 'There is no such file.');
      return c.body(new Uint8Array(found.file), 200, {
        'content-type': 'application/octet-stream',
        'content-disposition': `attachment; filename*=UTF-8''${inHeader(found.name!)}`,
      });
    })
    .post('/', async (c) => {
      const post = await postOf(c);
      const saved = await saveOnce(database, c, post, async (tx) => {
        const order = await accepted(c, Placed, post);
        const row = await rowOf(order);
        const [placed] = await tx.insert(checkouts).values(row).returning(listed);
        const lines = order.lines.map((line) => ({ ...line, checkoutId: placed!.id }));
        await tx.insert(checkoutLines).values(lines);
        return placed!;
      });
      return c.json(saved, 201);
    });
