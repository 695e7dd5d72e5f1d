import { and, eq, gt, lt } from 'drizzle-orm';
import { Hono } from 'hono';
import type { RuleResult } from 'validated-elements/model';
import type { Database } from '../server/database.js';
import { keyOf } from '../server/key.js';
import { accepted, bodyOf, localeOf } from '../server/replies.js';
import { saveOnce } from '../server/save-once.js';
import { meetings } from '../server/tables.js';
import { meetingModel, type Meeting } from './model.js';
import { wordsIn } from './words.js';

export const meetingRoutes = (database: Database): Hono =>
  new Hono()
    .get('/', async (c) =>
      c.json(await database((tx) => tx.select().from(meetings).orderBy(meetings.start))),
    )
    .post('/', async (c) => {
      const words = wordsIn(localeOf(c));
      const body = await bodyOf(c);
      // Checked and stored in one transaction, so that two requests cannot both find the room free.
      return c.json(
        await saveOnce(database, c, body, async (tx) => {
          async function roomIsFree({ location, start, end }: Meeting): Promise<RuleResult> {
            const [other] = await tx
              .select()
              .from(meetings)
              .where(
                and(
                  eq(meetings.room, keyOf(location)),
                  lt(meetings.start, end),
                  gt(meetings.end, start),
                ),
              );
            // On the object rather than on one field, since a change of room or of either time may
            // mend it.
            return other && `${words.clash} ${other.title}`;
          }
          const meeting = await accepted(
            c,
            meetingModel(words).extend({}, { rules: [roomIsFree] }),
            body,
          );
          return (
            await tx
              .insert(meetings)
              .values({ ...meeting, room: keyOf(meeting.location) })
              .returning()
          )[0]!;
        }),
        201,
      );
    });
