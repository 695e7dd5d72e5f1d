// Microseconds to mount each row that has a condition or a list of its own, with layout.
import { inBrowser, round } from './tools.mjs';

async function perRow(open, kind, count) {
  const tab = await open('row-kinds');
  const fill = (length) => tab.page.evaluate(`fill(${JSON.stringify(kind)}, ${length})`);
  await fill(100);
  await fill(0);
  const milliseconds = await tab.time(() => fill(count));
  await tab.page.close();
  return round((milliseconds * 1000) / count);
}

export default () =>
  inBrowser(async (open) => {
    const { page } = await open('row-kinds');
    const results = {};
    for (const kind of await page.evaluate('kinds')) {
      results[kind] = {};
      for (const count of [100, 1000, 10_000]) {
        results[kind][`${count} rows`] = await perRow(open, kind, count);
      }
    }
    return results;
  });
