import { eq } from 'drizzle-orm';
import { Hono } from 'hono';
import type { Database } from '../server/database.js';
import { postOf, Refusal } from '../server/replies.js';
import { saveOnce } from '../server/save-once.js';
import { visits, type Transaction } from '../server/tables.js';
import { Visit } from './model.js';
import { visitPage, type VisitPage } from './view.js';

async function book(tx: Transaction, posted: FormData): Promise<{ id: number }> {
  const isFirst = async (email: string): Promise<string | undefined> =>
    (await tx.$count(visits, eq(visits.email, email.toLowerCase())))
      ? 'This address has already booked a visit.'
      : undefined;
  const FirstVisit = Visit.extend({ email: [isFirst] });
  const { valid, value, errors } = await FirstVisit.validateAsync(posted, { locale: 'en-US' });
  if (!valid) throw new Refusal(422, undefined, errors);
  const [row] = await tx
    .insert(visits)
    .values({ ...value, email: value.email.toLowerCase() })
    .returning({ id: visits.id });
  return row!;
}

export function plainRoutes(database: Database): Hono {
  const listed = (): Promise<VisitPage['visits']> =>
    database((tx) => tx.select().from(visits).orderBy(visits.day));
  return new Hono()
    .get('/', async (c) =>
      c.html(visitPage({ visits: await listed(), saved: c.req.query('saved') !== undefined })),
    )
    .post('/', async (c) => {
      const posted = await postOf(c);
      try {
        await saveOnce(database, c, posted, (tx) => book(tx, posted));
        return c.redirect('/demo/plain/?saved', 303);
      } catch (error) {
        if (!(error instanceof Refusal) || error.status !== 422) throw error;
        return c.html(visitPage({ visits: await listed(), posted, errors: error.errors }), 422);
      }
    });
}
