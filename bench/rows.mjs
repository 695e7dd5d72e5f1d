// A table of four columns, with layout: mounting it, a key in it, and removing its first row.
import { inBrowser, interleave, round } from './tools.mjs';

const KEYS = 'abcdefghij'.repeat(3);

async function measure(open, subject, count) {
  const tab = await open(subject);
  const { page } = tab;
  await page.evaluate('fill(10)');
  await page.evaluate('fill(0)');
  const mount = await tab.time(() => page.evaluate(`fill(${count})`));
  await (await page.waitForSelector('>>> input')).focus();
  await page.keyboard.type(KEYS);

  async function typeFrameByFrame() {
    for (const key of KEYS) {
      await page.keyboard.press(key);
      await page.evaluate('new Promise(requestAnimationFrame)');
    }
  }
  const key = (await tab.time(typeFrameByFrame)) / KEYS.length;
  const button = await page.waitForSelector('>>> :is([part~=remove], [data-row-action=remove])');
  const remove = await tab.time(() => button.evaluate((each) => each.click()));
  if ((await page.evaluate('countRows()')) !== count - 1) {
    throw new Error(`${subject} did not lose its row.`);
  }
  await page.close();
  return { mount, key, remove };
}

export default (
  subjects = ['rows-bare', 'rows-model-form', 'rows-field-list', 'rows-page-table'],
) =>
  inBrowser(async (open) => {
    const rows = await interleave(subjects, 3, async (subject) => {
      const few = await measure(open, subject, 20);
      const many = await measure(open, subject, 1000);
      return {
        'key at 20, ms': few.key,
        'key at 1,000': many.key,
        '1,000 ÷ 20': round(many.key / few.key),
        'mount 1,000': many.mount,
        'remove the first': many.remove,
        'remove ÷ mount': round(many.remove / many.mount),
      };
    });
    const bare = rows['rows-bare'];
    for (const row of bare ? Object.values(rows) : []) {
      Object.assign(row, {
        'mount ÷ bare': round(row['mount 1,000'] / bare['mount 1,000']),
        'key ÷ bare': round(row['key at 1,000'] / bare['key at 1,000']),
        'remove ÷ bare': round(row['remove the first'] / bare['remove the first']),
      });
    }
    return rows;
  });
