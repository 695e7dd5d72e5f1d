// The apps in test/apps, driven with real keys.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { app, inner, run, visit } from './installation.mjs';

/** Builds and starts the Next.js app. Resolves to its URL once the server is listening. */
async function startNext(test) {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  run('npx next build next', app, env);
  const command = [
    'node_modules/next/dist/bin/next',
    'start',
    'next',
    '-H',
    '127.0.0.1',
    '-p',
    '0',
  ];
  const server = spawn(process.execPath, command, { cwd: app, env });
  test.after(() => server.kill('SIGKILL'));
  let output = '';
  while (!output.includes('Ready')) output += await once(server.stdout, 'data');
  return /http:\/\/127\S+/.exec(output)[0];
}

export function frameworks() {
  it('renders on a server without a DOM', () => {
    const script = `import 'validated-elements'; import { createElement } from 'react'; import { renderToString } from 'react-dom/server';
      console.log(renderToString(createElement('validated-input', { type: 'date' })));`;
    writeFileSync(join(app, 'server.mjs'), script);
    assert.equal(run('node server.mjs'), '<validated-input type="date"></validated-input>\n');
  });

  for (const framework of ['react', 'vue', 'lit', 'angular', 'svelte']) {
    it(`${framework}: binds value and validity, and keeps the caret and half-typed text through renders`, async () => {
      const u = await visit(`/${framework}.html`);
      const input = await inner(u.page);
      await input.evaluate((each) => (each.focus(), each.select()));
      await u.page.keyboard.type('-');
      await u.sees('output', '|true');
      await u.page.keyboard.type('1.');
      await u.sees('output', '-1|false');
      await u.press('ArrowLeft');
      await u.page.evaluate('dispatchEvent(new Event("rerender"))');
      await u.sees('[part=hint]', '1');
      await u.page.keyboard.type('0');
      assert.deepEqual(await input.evaluate((each) => [each.value, each.selectionStart]), [
        '-10.',
        3,
      ]);
      await u.click('button');
      await u.page.waitForFunction((each) => each.value === '1,234.5', {}, input);
    });
  }

  it('htmx: swaps a form in, keeps a preserved field through a swap, and posts only a valid value', async () => {
    const u = await visit('/htmx.html');
    await (await inner(u.page)).type('1,00x');
    await u.press('Enter');
    await u.press('Backspace');
    await u.page.evaluate(
      'dispatchEvent(new Event("rerender")); window.old = document.querySelector("form")',
    );
    await u.page.waitForFunction(
      'document.querySelector("form") !== old && !document.querySelector(".htmx-settling")',
    );
    await u.page.keyboard.type('0');
    await u.press('Enter');
    await u.sees('output', 'price=1000');
  });

  it('svelte: binds a wrapped input, and saves through send', async () => {
    const u = await visit('/svelte.html');
    await u.fill({ town: 'Oslo' });
    await u.press('Enter');
    await u.sees('p', 'Oslo: {"town":"Oslo"}');
  });

  it('react-hook-form: gets the value and the validity, moves the focus and resets', async () => {
    const u = await visit('/hook-form.html');
    await u.fill({ price: '12x' });
    await u.click('#save');
    await u.sees('validated-input:focus-within');
    await u.sees('output', 'refused');
    await u.fill({ price: '1,234.50' });
    await u.press('Enter');
    await u.sees('output', '{"price":"1234.50"}');
    await u.click('#reset');
    await u.keeps('price', '1.5');
  });

  it('Next.js: serves the form, and its action validates with the same model', async (test) => {
    const address = await startNext(test);
    assert.match(await (await fetch(address)).text(), /<validated-input [^>]*label="E-mail"/);
    const u = await visit(address);
    await u.sees('validated-form:not([defer-hydration])');
    await u.fill({ email: 'taken@example.org', seats: '9' });
    await u.press('Enter');
    await u.hasError('seats', '8');
    await u.fill({ seats: '2' });
    await u.press('Enter');
    await u.hasError('email', 'has booked');
    await u.keeps('seats', '2');
    await u.fill({ email: 'new@example.org' });
    await u.press('Enter');
    await u.sees('output', 'Booked 2 seats');
  });
}
