// The real demo server on a fresh database, and a real browser for it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createClient } from '@libsql/client';

export class Server {
  folder = mkdtempSync(join(tmpdir(), 'demo-data-'));
  origin = 'http://127.0.0.1:0';
  /** Set it to `ignore` if the test makes the server fail on purpose. */
  stderr = 'inherit';
  #child;

  /** Comes back on the same port and data after a kill. */
  async start() {
    const env = { ...process.env, PORT: new URL(this.origin).port, DATA_DIR: this.folder };
    this.#child = spawn(process.execPath, ['--import', 'tsx', 'demo/server/main.ts'], {
      env,
      stdio: ['ignore', 'pipe', this.stderr],
    });
    const [line] = await Promise.race([
      once(this.#child.stdout, 'data'),
      once(this.#child, 'exit'),
    ]);
    this.origin = /http\S+/.exec(line)[0];
  }

  async kill() {
    if (this.#child.kill('SIGKILL')) await once(this.#child, 'exit');
  }

  async stop() {
    await this.kill();
    rmSync(this.folder, { recursive: true });
  }

  send(method, path, body, headers) {
    return fetch(this.origin + path, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  }

  async get(path) {
    return (await fetch(this.origin + path)).json();
  }
}

/** Returns the format of a database file, and every row of every table. */
export async function contentOf(path) {
  const client = createClient({ url: pathToFileURL(path).href });
  const rowsOf = async (query) => (await client.execute(query)).rows.map((row) => ({ ...row }));
  const tables = {};
  for (const { name } of await rowsOf("select name from sqlite_master where type = 'table'")) {
    tables[name] = await rowsOf(`select * from "${name}"`);
  }
  const [{ user_version: format }] = await rowsOf('pragma user_version');
  client.close();
  return { format, tables };
}

const ORDER = {
  name: 'Ada',
  email: 'ada@example.org',
  phone: '+14155550142',
  country: 'US',
  buyer: 'person',
  'lines[0].item': 'Ink',
  'lines[0].qty': '3',
  'lines[0].price': '0.10',
  card: '4111111111111111',
  expiry: '2099-12',
  terms: 'on',
};

/** Returns a valid post for the checkout, with these fields changed or added. */
export function orderPost(changes) {
  const body = new FormData();
  for (const entry of Object.entries({ ...ORDER, ...changes })) body.append(...entry);
  return body;
}

/** What a person does on a page. Selectors reach into shadow roots. */
export function person(page) {
  const find = (selector) => page.waitForSelector(`>>> ${selector}`);
  const holds = (selector, test, ...rest) =>
    page
      .waitForFunction(
        `(() => {
    const all = (root) => [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? all(each.shadowRoot) : [])]);
    return all(document).some((each) => each.matches(${JSON.stringify(selector)}) && (${test})(each, ...${JSON.stringify(rest)}));
  })()`,
        { polling: 30 },
      )
      .catch(() => assert.fail(`No ${selector} with ${rest}`));
  return {
    page,
    async fill(values) {
      for (const [name, text] of Object.entries(values)) {
        await (
          await find(`[name="${name}"]`)
        ).evaluate((control) => (control.focus(), control.select()));
        await page.keyboard.press('Backspace');
        await page.keyboard.type(text);
      }
    },
    press: (key) => page.keyboard.press(key),
    click: async (selector) => (await find(selector)).click(),
    sees: (selector, text = '') =>
      holds(
        selector,
        (each, wanted) => each.checkVisibility() && each.textContent.includes(wanted),
        text,
      ),
    hasError: (name, text) =>
      holds(
        `[name="${name}"]`,
        (each, wanted) =>
          each.matches('[data-user-invalid], [data-user-invalid] > *') &&
          each.validationMessage.includes(wanted),
        text,
      ),
    keeps: (name, text) =>
      holds(`[name="${name}"]`, (each, wanted) => (each.text ?? each.value) === wanted, text),
    async passesAxe() {
      await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
      for (const value of ['dark', 'light']) {
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        assert.deepEqual(
          await page.evaluate(
            'axe.run().then(({ violations }) => violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`))',
          ),
          [],
        );
      }
    },
  };
}
