import { getTableColumns } from 'drizzle-orm';
import { integer, model, number, text, url, type RuleContext } from 'validated-elements/model';
import { states } from './table.js';

export interface Services {
  /** The page asks the server, and the server its database. */
  exists(name: string, signal: AbortSignal): Promise<boolean>;
}

const EXISTS = 'This state already exists.';

const { notNull, length } = getTableColumns(states).name as unknown as {
  notNull: (typeof states.name)['_']['notNull'];
  length: number;
};

const isNew = async (
  name: string,
  { services, signal }: RuleContext<unknown, Services>,
): Promise<string | undefined> => ((await services.exists(name, signal)) ? EXISTS : undefined);

export const State = model({
  name: text({
    label: 'Name',
    required: notNull,
    maxLength: length,
    rules: [{ check: isNew, on: 'blur' }],
  }),
  population: integer({ label: 'Population', min: 0 }),
  literacy: number({ label: 'Literacy', min: 0, max: 100 }),
  website: url({ label: 'Website', maxLength: 200 }),
  intro: text({
    label: 'Introduction',
    maxLength: 1000,
    rules: [
      (intro) =>
        intro.trim().split(/\s+/).length > 3 ? undefined : 'Write more than three words.',
    ],
  }),
});
