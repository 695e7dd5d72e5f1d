import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { person } from '../support/demo.mjs';
import { StaticSite } from '../support/static-site.mjs';

const APPLICATION = readFileSync('test/support/application.html', 'utf8');

describe('a five-step application with no script but its send', () => {
  const site = new StaticSite();
  let browser;

  before(async () => {
    await site.start();
    browser = await puppeteer.launch(await chromiumOptions());
  });
  after(async () => {
    await browser.close();
    site.stop();
  });

  for (const script of ['validated-elements.js', 'autoload.js', 'autoload.js?prefix=acme']) {
    it(`survives a reload, Back and Forward with ${script}`, async () => {
      const page = await browser.newPage();
      const user = person(page);
      const logged = [];
      page.on('console', (line) => /error|warn/.test(line.type()) && logged.push(line.text()));
      page.on('pageerror', ({ message }) => logged.push(message));
      const isAt = (step) => user.sees('[part~=current]', step);
      const next = (step) => user.click(`[data-step="${step}"] > [data-step-action]`);
      const prefix = script.includes('prefix') ? 'acme-' : '';
      const body = APPLICATION.replace(/<\/?(?=validat|form-steps|field-list)/g, `$&${prefix}`);
      const head = `<title>Claim</title><script type="module" src="${site.dist}${script}"></script>`;
      await site.open(page, `<!doctype html><html lang="en-US">${head}${body}`);
      await page.waitForFunction('!document.querySelector(":not(:defined)")');

      await user.fill({ name: 'Ada' });
      for (const text of ['10', 'Dec', '19']) {
        await user.press('Tab');
        await page.keyboard.type(text);
      }
      await page.reload();
      await user.keeps('name', 'Ada');
      await user.hasError('born', 'year');
      await page.focus('[data-date-part=year]');
      await user.press('End');
      await page.keyboard.type('85\n');
      await isAt('Home');
      await user.fill({ since: '1999', landlord: 'Mr Byron' });
      await next('Home');
      await isAt('Items');
      await user.click('[data-row-action=add]');
      await user.fill({
        'items[0].what': 'Desk',
        'items[1].what': 'Loom',
        'items[1].cost': '1200',
      });
      await next('Items');
      await isAt('Proof');
      await (await page.$('[type=file]')).uploadFile('LICENSE');
      await next('Proof');
      await user.sees('[part~=value]', 'LICENSE');

      await page.reload();
      await user.sees('[part~=value]', '$1,200.00');
      await user.sees('[part~=value]', 'December 10, 1985');
      for (const step of ['Proof', 'Items']) {
        await page.evaluate('history.back()');
        await isAt(step);
      }
      await page.goto(`${site.dist}autoload.js`);
      await page.goBack();
      await isAt('Items');
      await next('Items');
      await isAt('Proof');
      await page.evaluate('history.back()');
      await isAt('Items');
      await page.evaluate('history.forward()');
      await isAt('Proof');
      await next('Proof');
      await isAt('Check');

      await page.$eval('[data-draft]', (form) => (form.send = (data) => (window.sent = data)));
      await user.click('#send');
      assert.deepEqual(await (await page.waitForFunction('window.sent')).jsonValue(), {
        name: 'Ada',
        born: '1985-12-10',
        since: 1999,
        owns: false,
        landlord: 'Mr Byron',
        items: [
          { what: 'Desk', cost: null },
          { what: 'Loom', cost: '1200' },
        ],
        receipts: [],
      });
      await page.reload();
      await user.keeps('name', '');
      await isAt('You');
      assert.deepEqual(logged, []);
      await page.close();
    });
  }
});
