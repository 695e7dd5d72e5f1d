// The packed package, installed outside the checkout beside real apps, with a server and a browser.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, afterEach, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { person } from '../support/demo.mjs';
import { examples } from '../support/manual.mjs';
import { answerRemote } from './compare-jquery.mjs';

export const temporary = mkdtempSync(join(tmpdir(), 'validated-elements-'));
export const app = join(temporary, 'app');
export const KIT = '/node_modules/validated-elements/dist';
const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };

export function run(command, cwd = app, env = process.env) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env,
    shell: true,
    encoding: 'utf8',
  });
  assert.equal(status, 0, `${command}\n${stdout}${stderr}`);
  return stdout;
}

const slug = (heading) => `recipe-${heading.toLowerCase().replace(/\W+/g, '-')}`;
export const documentOf = (body) =>
  `<!doctype html><html lang="en-US"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">${body}`;

/** Writes a page for each recipe in the manual, from the recipe's code blocks. */
function writeRecipes() {
  const recipes = examples.filter(({ page }) => page === 'docs/recipes.md');
  for (const heading of new Set(recipes.map((each) => each.heading))) {
    const code = (language) =>
      recipes
        .filter((each) => each.heading === heading && each.language === language)
        .map((each) => each.code)
        .join('\n');
    writeFileSync(join(app, `${slug(heading)}.js`), `import 'validated-elements';\n${code('js')}`);
    writeFileSync(join(app, `${slug(heading)}.css`), code('css'));
    writeFileSync(
      join(app, `${slug(heading)}.html`),
      documentOf(
        `<link rel="stylesheet" href="${slug(heading)}.css"><script type="module" src="${slug(heading)}.js"></script>${code('html')}`,
      ),
    );
  }
}

const pages = new Map();
const faults = [];
let browser, origin;
export let tarball;
let swaps = 0;

const server = createServer(async (request, response) => {
  const { pathname, search } = new URL(request.url, origin);
  const posted = await text(request);
  const remote = answerRemote(request.method, new URLSearchParams(posted || search));
  const file = ['dist', '.']
    .map((folder) => join(app, folder, pathname))
    .find((each) => extname(each) && existsSync(each));
  const fragment = `<validated-form data-swap="${++swaps}"><form hx-post="/echo" hx-target="output">
      <validated-input id="price" hx-preserve name="price" label="Price" type="decimal"></validated-input></form></validated-form><output></output>`;
  const body =
    pages.get(pathname) ??
    { '/fragment': fragment, '/echo': posted, '/free': remote }[pathname] ??
    (file && readFileSync(file));
  response
    .writeHead(body || pathname === '/favicon.ico' ? 200 : 404, {
      'content-type': TYPES[extname(pathname) || '.html'] ?? 'text/plain',
    })
    .end(body);
});

/** Copies an app out of the checkout, and installs its locked dependencies and the tarball. */
export function installApp(source, folder) {
  cpSync(source, folder, { recursive: true, filter: (path) => !path.includes('node_modules') });
  const options = '--ignore-scripts --prefer-offline --no-audit --no-fund';
  run(`npm ci ${options} && npm install ${options} "${tarball}"`, folder);
}

/** Adds the hooks that install the package and clean up. Call this inside the `describe` block. */
export function install() {
  before(async () => {
    run(`npm pack --silent --pack-destination "${temporary}"`, '.');
    tarball = join(temporary, readdirSync(temporary)[0]);
    installApp('test/apps', app);
    writeRecipes();
    run('npx vite build');
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await puppeteer.launch(await chromiumOptions());
  });

  after(async () => {
    await browser?.close();
    server.close();
    rmSync(temporary, { recursive: true, force: true });
  });

  afterEach(() => assert.deepEqual(faults.splice(0), []));
}

export async function visit(address) {
  const page = await browser.newPage();
  page.setDefaultTimeout(15_000);
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(new URL(address, origin).href);
  return person(page);
}

export const show = (body) =>
  visit(pages.set(`/page-${pages.size}`, documentOf(body)) && `/page-${pages.size - 1}`);
export const inner = (page) => page.waitForSelector('>>> input');
export const style = (page, selector, property) =>
  page.$eval(`>>> ${selector}`, (element, name) => getComputedStyle(element)[name], property);
