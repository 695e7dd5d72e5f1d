// The manual as `npm start` serves it. `PAGE=forms,steps` picks the pages whose examples and links are checked.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { register } from 'tsx/esm/api';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { person, Server } from '../support/demo.mjs';

register();
const { missingPackages, runsInBrowser } = await import('../../manual/example-pages.ts');
const { examplesOf, fileNameOf, runsInNode } = await import('../../manual/examples.ts');
const { navigationOf, readPages } = await import('../../manual/pages.ts');

const allPages = readPages();
const pages = allPages.filter(({ name }) => process.env.PAGE?.split(',').includes(name) ?? true);
const examples = pages.flatMap(examplesOf);

/** The apps in test/apps have the packages that these pages need. */
const PAGES_FOR_OTHER_PACKAGES = ['react', 'recipes', 'testing'];

describe('the manual', () => {
  const server = new Server();
  let browser;

  before(async () => {
    await server.start();
    browser = await puppeteer.launch(await chromiumOptions());
  });
  after(async () => {
    await browser.close();
    await server.stop();
  });

  /** Runs `work` on a page of the site, which must log nothing and ask no other server. */
  async function visit(path, work) {
    const page = await browser.newPage();
    const faults = [];
    page.on('console', (line) => /error|warn/.test(line.type()) && faults.push(line.text()));
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('request', (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(server.origin)) {
        faults.push(request.url());
      }
    });
    try {
      await page.goto(server.origin + path);
      await Promise.race([
        work(page, person(page)),
        new Promise((done) => page.once('pageerror', done)),
      ]);
      assert.deepEqual(faults, []);
    } finally {
      await page.close();
    }
  }

  it('lists every page in its navigation', () => {
    const listed = navigationOf(allPages).flatMap(({ links }) => links.map(({ page }) => page));
    const unlisted = allPages.slice(1).filter((page) => !listed.includes(page));
    assert.deepEqual(
      unlisted.map(({ file }) => file),
      [],
    );
  });

  it('has no broken link', () => {
    const hasAnchor = (file, anchor) => {
      const { name } = allPages.find((page) => page.file === file);
      return readFileSync(`build/site/docs/${name}.html`, 'utf8').includes(`id="${anchor}"`);
    };
    const broken = pages.flatMap(({ file }) => {
      const prose = readFileSync(file, 'utf8').replace(/^```[^]*?^```|`[^`\n]*`/gm, '');
      const links = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
      return links.flatMap(([link, path, anchor]) => {
        const target = path ? join(dirname(file), path) : file;
        return existsSync(target) && (!anchor || hasAnchor(target, anchor))
          ? []
          : `${file} ${link}`;
      });
    });
    assert.deepEqual(broken, []);
  });

  it('is searched, and links to the demo and back', () =>
    visit('/', async (page, user) => {
      await Promise.all([page.waitForNavigation(), user.click('nav a[href="/docs/"]')]);
      await user.passesAxe();
      await page.type('#search', 'idempotency');
      await user.sees('[role=search] li', 'Retries');
      await Promise.all([page.waitForNavigation(), user.press('Enter')]);
      assert.match(await page.$eval('main', (main) => main.textContent), /Idempotency-Key/);
      await Promise.all([page.waitForNavigation(), user.click('nav a[href="/demo/checkout/"]')]);
    }));

  it('has live examples, which show what a server would get', () =>
    visit('/docs/', async (page) => {
      const element = await page.$('iframe');
      await element.scrollIntoView();
      const frame = await element.contentFrame();
      await frame.waitForSelector('[data-ready]');
      await frame.focus('[name=price]');
      await page.keyboard.type('1,250.5\n');
      const request = await frame.waitForSelector('#request');
      assert.match(await request.evaluate(({ textContent }) => textContent), /price=1250.5/);
    }));

  it('has no example that nothing runs', () => {
    const unknown = examples.filter(
      (each) =>
        missingPackages(each).length > 0 && !PAGES_FOR_OTHER_PACKAGES.includes(each.page.name),
    );
    assert.deepEqual(
      unknown.map((each) => [each.id, missingPackages(each)]),
      [],
    );
  });

  for (const { id, heading } of examples.filter(runsInBrowser)) {
    it(`runs the example ${id} under “${heading}”`, () =>
      visit(`/docs/examples/${id}.html`, async (page) => {
        await page.waitForSelector('[data-ready]');
        const faults = await page.$$eval('*', async (all) => {
          await Promise.all(all.map((each) => each.updateComplete));
          const isOurs = ({ localName }) =>
            /^(validat|masked-|model-form|field-list|form-steps)/.test(localName);
          return all.filter(isOurs).flatMap((each) => {
            const isBroken = each.errors?.some(({ message }) => /set up wrongly/.test(message));
            return each.matches(':defined') && !isBroken ? [] : each.outerHTML;
          });
        });
        assert.deepEqual(faults, []);
      }));
  }

  for (const example of examples.filter(({ blocks }) => blocks.some(runsInNode))) {
    it(`runs the example ${example.id} under “${example.heading}” in Node`, () => {
      const folder = join('build', 'examples');
      const [block] = example.blocks;
      const above = example.page.tokens.slice(0, example.page.tokens.indexOf(block));
      const named = [...example.page.tokens, ...above].filter(
        (each) => each.type === 'code' && fileNameOf(each),
      );
      const main = fileNameOf(block) ?? `main.${block.lang}`;
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder, { recursive: true });
      for (const each of named) writeFileSync(join(folder, fileNameOf(each)), each.text);
      writeFileSync(join(folder, main), block.text);
      writeFileSync(join(folder, 'tsconfig.json'), '{}');
      // A server would run for ever.
      const script = `await import('./${main}'); process.exit()`;
      execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script], {
        cwd: folder,
        stdio: 'pipe',
      });
    });
  }
});
