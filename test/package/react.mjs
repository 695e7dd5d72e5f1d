// The components of validated-elements/react, in React's development build, which warns.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { buildSync } from 'esbuild';
import { app, inner, KIT, run, show } from './installation.mjs';

function bundle(contents, outfile, platform) {
  const stdin = { contents, loader: 'jsx', resolveDir: app };
  buildSync({ stdin, outfile: join(app, outfile), platform, bundle: true, jsx: 'automatic' });
}

function serve(page) {
  const print = `import { renderToString } from 'react-dom/server'; console.log(renderToString(page));`;
  bundle(page + print, 'served.cjs', 'node');
  return run('node served.cjs').trim();
}

const STARTS = {
  mounted: 'createRoot(root).render(page)',
  hydrated: 'hydrateRoot(root, page)',
};

/** Shows one export of test/apps/react-cases.tsx. `early` runs before React has loaded. */
async function open(name, how = 'mounted', early = async () => {}) {
  const page = `import { StrictMode } from 'react'; import { ${name} as Case } from './react-cases';
    const page = <StrictMode><Case /></StrictMode>;`;
  bundle(
    `${page} import { createRoot, hydrateRoot } from 'react-dom/client'; ${STARTS[how]}`,
    `${name}.js`,
  );
  const served = how === 'hydrated' ? serve(page) : '';
  const u = await show(
    `<link rel="stylesheet" href="${KIT}/styles.css"><main id="root">${served}</main>`,
  );
  await early(u);
  await u.page.addScriptTag({ url: `/${name}.js` });
  await u.page.waitForFunction('root.firstChild && !document.querySelector("[defer-hydration]")');
  return u;
}

const textAndCaret = async ({ page }) =>
  (await inner(page)).evaluate(({ value, selectionStart }) => [value, selectionStart]);

export function reactComponents() {
  for (const how of Object.keys(STARTS)) {
    it(`React, ${how}: steps, rows, a condition and a wrapped control save as one record`, async () => {
      const u = await open('Order', how);
      await u.keeps('name', 'Ada');
      await u.click('[name=company]');
      await u.fill({ vat: 'DE1' });
      await u.press('Enter');
      await u.sees('output', 'step 1');
      await u.click('[data-row-action=add]');
      await u.fill({ 'lines[1].qty': '0' });
      await u.press('Enter');
      await u.hasError('lines[1].qty', '1');
      await u.fill({ 'lines[1].qty': '3' });
      await u.press('Enter');
      await u.sees(
        'output',
        '{"name":"Ada","company":true,"lines":[{"qty":2},{"qty":3}],"vat":"DE1"}',
      );
    });

    it(`React, ${how}: the first value is the baseline, and a rewritten value keeps the caret`, async () => {
      const u = await open('Code', how);
      assert.equal(await u.page.$eval('validated-input', ({ dirty }) => dirty), false);
      await (
        await inner(u.page)
      ).evaluate((input) => (input.focus(), input.setSelectionRange(1, 1)));
      await u.page.keyboard.type('b!');
      await u.keeps('code', 'ABD');
      await u.page.keyboard.type('c');
      assert.deepEqual(await textAndCaret(u), ['ABCD', 3]);
      await u.press('Tab');
      await u.sees('output', 'ABCD, changes 1');
    });

    it(`React, ${how}: renders a list within a table's row`, async () => {
      const u = await open('Table', how);
      await u.keeps('boxes[0].parts[1].qty', '2');
    });
  }

  it('React: receives what was typed before hydration', async () => {
    const u = await open('Code', 'hydrated', async (early) => {
      await early.page.addScriptTag({ url: `${KIT}/validated-elements.classic.js` });
      await early.fill({ code: 'xy' });
    });
    await u.sees('output', 'XY');
  });

  it('React: keeps what was typed while its part was suspended', async () => {
    const u = await open('Suspended', 'hydrated');
    await u.fill({ code: 'xy' });
    await u.page.evaluate('dispatchEvent(new Event("ready"))');
    await u.sees('output', 'XY');
  });

  it('React: loses no key to a store that answers late', async () => {
    const u = await open('Late');
    await u.fill({ town: 'os' });
    await u.page.evaluate('dispatchEvent(new Event("answer"))');
    await u.sees('output', 'O');
    await u.page.keyboard.type('lo');
    assert.deepEqual(await textAndCaret(u), ['oslo', 4]);
  });

  it('React: lets an app store a number while the text is not yet a complete number', async () => {
    const u = await open('Amount');
    await u.fill({ amount: '-1.05' });
    await u.sees('output', '-1.05');
  });

  it('React: does not run an inline asynchronous rule again on a render', async () => {
    const u = await open('Taken');
    await u.fill({ user: 'a' });
    await u.press('Tab');
    await u.hasError('user', 'Taken');
    await u.click('button');
    await u.sees('output', 'invalid, renders 1, asked 1');
  });

  it('React: unsets a removed prop, and renders a model', async () => {
    const u = await open('Switch');
    await u.sees('validated-input[data-invalid]');
    await u.sees('validated-input[name=age]');
    await u.click('#relax');
    await u.sees('validated-input[name=n][data-valid]:not([min], [required], [class])');
  });
}
