// Milliseconds to draw a <model-form>, with layout, by the size of its schema and of its record.
import { inBrowser, median, round } from './tools.mjs';

const SCHEMA_FIELDS = [1000, 10_000, 40_000];
const RECORD_VALUES = [10, 100, 1000];
const ROUNDS = 3;

/** Each round has a new model, so that no shape is cached. */
async function measure(tab, fields, values) {
  const rounds = [];
  for (let turn = 0; turn < ROUNDS; turn++) {
    await tab.page.evaluate(`generate(${fields}, ${values})`);
    const read = await tab.time(() => tab.page.evaluate('read()'));
    rounds.push({ read, draw: await tab.time(() => tab.page.evaluate('draw()')) });
  }
  const medianOf = (key) => round(median(rounds.map((each) => each[key])));
  return { read: medianOf('read'), draw: medianOf('draw') };
}

export default () =>
  inBrowser(async (open) => {
    const tab = await open('large-schemas');
    await measure(tab, SCHEMA_FIELDS[0], RECORD_VALUES[1]);
    const results = {};
    for (const fields of SCHEMA_FIELDS) {
      const row = (results[`${fields} fields`] = {});
      for (const values of RECORD_VALUES) {
        const { read, draw } = await measure(tab, fields, values);
        row.fromJsonSchema = read;
        row[`${values} values`] = draw;
      }
    }
    return results;
  });
