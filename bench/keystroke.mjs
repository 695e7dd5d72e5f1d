import { inBrowser, interleave, round } from './tools.mjs';

const KEYS = 'abcdefghij'.repeat(6);
const FLIPS = 20;

export default (
  subjects = [
    'bare',
    'ours',
    'ours-bound',
    'ours-ruled',
    'web-awesome',
    'vaadin',
    'material',
    'lion',
  ],
) =>
  inBrowser(async (open) => {
    const rows = await interleave(subjects, 5, async (subject) => {
      const row = {};
      for (const count of [10, 1000]) {
        const tab = await open(subject);
        const { keyboard } = tab.page;
        await tab.mount(count);
        await (await tab.page.waitForSelector('>>> input')).focus();
        await keyboard.type(KEYS);
        row[`ms at ${count}`] = (await tab.scriptTime(() => keyboard.type(KEYS))) / KEYS.length;
        if ((await tab.page.$eval('[name=f0]', ({ value }) => value)) !== KEYS + KEYS) {
          throw new Error(`${subject} did not get the keys.`);
        }

        // Each of these keys empties or fills a required field.
        await tab.page.$eval('>>> input', (input) => input.select());
        row[`flip at ${count}`] =
          (await tab.scriptTime(async () => {
            for (let key = 0; key < FLIPS; key++) await keyboard.press(key % 2 ? 'a' : 'Backspace');
          })) / FLIPS;
        await tab.page.close();
      }
      return row;
    });
    for (const row of Object.values(rows)) {
      Object.assign(row, {
        '1000 ÷ 10': round(row['ms at 1000'] / row['ms at 10']),
        ...(rows.vaadin && { '× vaadin': round(row['ms at 1000'] / rows.vaadin['ms at 1000']) }),
      });
    }
    return rows;
  });
