// What a visitor meets after a reload, after Back, and when the server is slow or fails.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { person, Server } from '../support/demo.mjs';

const CARD = { card: '4111111111111111', expiry: '12/2099' };

/**
 * Returns a function that holds the API's next reply, and returns a function that drops it. Call
 * this before the page loads: an interception that starts later can miss the next request.
 */
async function interceptReplies(page) {
  const session = await page.createCDPSession();
  const holders = [];
  // The page may have gone by the time that a reply is passed on.
  const pass = (requestId) => session.send('Fetch.continueRequest', { requestId }).catch(() => {});
  session.on('Fetch.requestPaused', ({ requestId }) => (holders.shift() ?? pass)(requestId));
  const patterns = [{ urlPattern: '*/api/*', requestStage: 'Response' }];
  await session.send('Fetch.enable', { patterns });
  return () => {
    const held = new Promise((resolve) => holders.push(resolve));
    return async () =>
      session.send('Fetch.failRequest', { requestId: await held, errorReason: 'ConnectionReset' });
  };
}

describe('a visit to the demo', () => {
  const server = new Server();
  const faults = [];
  let browser;
  before(async () => {
    [browser] = await Promise.all([puppeteer.launch(await chromiumOptions()), server.start()]);
  });
  after(() => Promise.all([browser.close(), server.stop()]));
  afterEach(() => assert.deepEqual(faults.splice(0), []));

  async function visit(path) {
    const page = await browser.newPage();
    page.setDefaultTimeout(10_000);
    page.setDefaultNavigationTimeout(60_000);
    page.on('pageerror', ({ message }) => faults.push(message));
    await page.setViewport({ width: 360, height: 740 });
    const holdNextReply = await interceptReplies(page);
    await page.goto(server.origin + path);
    return { ...person(page), holdNextReply };
  }

  /** Submits, loses the reply, and submits again. The server must then have one more record. */
  async function retry(u, path, savedText) {
    const { length } = await server.get(path);
    const dropReply = u.holdNextReply();
    await u.press('Enter');
    await u.sees('#status', '…');
    await dropReply();
    await u.sees('[part=summary]', 'could not be confirmed');
    assert.equal((await server.get(path)).length, length + 1);
    await u.click(':is(button.primary:not([type=button]), [part~=save])');
    await u.sees('#status', savedText);
    assert.equal((await server.get(path)).length, length + 1);
  }

  async function goToPayment() {
    const u = await visit('/demo/checkout/');
    await u.fill({
      name: 'Ada',
      email: 'ada@example.org',
      phone: '415 555 0142',
      country: 'Norway',
    });
    await u.click('[value=company]');
    await u.fill({ 'company.name': 'Quay Tools' });
    await u.press('Enter');
    await u.sees('[part~=current]', 'Invoice');
    await u.click('[data-row-action=add]');
    await (await u.page.$('[type=file]')).uploadFile('docs/performance.svg');
    await u.sees('[part~=file-name]', 'performance.svg');
    await u.fill({ 'lines[1].item': 'Ink', 'lines[1].price': '6.75' });
    await u.press('Enter');
    await u.sees('[part~=current]', 'Payment');
    await u.click('[name=terms]');
    await u.fill(CARD);
    return u;
  }

  it('checkout: Back loses nothing, and a reload only the card and the file', async () => {
    const u = await goToPayment();
    await u.page.goBack();
    await u.sees('[part~=current]', 'Invoice');
    await u.page.goForward();
    await u.sees('[part~=current]', 'Payment');
    await u.keeps('card', '4111 1111 1111 1111');
    await u.page.reload();
    await u.sees('[part~=current]', 'Payment');
    await u.sees('.total', '$15.75');
    await u.sees('dd', 'Norway');
    await u.keeps('card', '');
    assert.doesNotMatch(await u.page.evaluate(() => JSON.stringify(sessionStorage)), /4111|2099/);
    await u.fill(CARD);
    await u.press('Enter');
    await u.sees('#status', 'placed, for $15.75');
    assert.ok(await (await u.page.$('#status')).isIntersectingViewport());
    const [{ country, company, fileName, lines }] = await server.get('/api/checkouts');
    assert.deepEqual([country, company, fileName, lines.length], ['NO', 'Quay Tools', null, 2]);
    await u.page.reload();
    await u.sees('[part~=current]', 'Details');
    await u.keeps('name', '');
  });

  it('checkout: a retry after a lost reply places one order', async () => {
    await retry(await goToPayment(), '/api/checkouts', 'is placed');
  });

  it('checkout: so does a reload after a lost reply', async () => {
    const u = await goToPayment();
    const { length } = await server.get('/api/checkouts');
    const reloadAndFillIn = async () => {
      // The page fetches its list of orders, and that reply must not be the one that is held.
      const listed = u.page.waitForResponse((reply) => reply.url().endsWith('/api/checkouts'));
      await Promise.all([u.page.reload(), listed]);
      await u.sees('[part~=current]', 'Payment');
      await u.fill(CARD);
    };
    await reloadAndFillIn();
    const dropReply = u.holdNextReply();
    await u.press('Enter');
    await dropReply();
    await u.sees('[part=summary]', 'could not be confirmed');
    await reloadAndFillIn();
    await u.press('Enter');
    await u.sees('#status', 'is placed');
    assert.equal((await server.get('/api/checkouts')).length, length + 1);
  });

  for (const [name, path, savedText, values] of [
    [
      'meeting',
      'meetings',
      'is booked',
      {
        title: 'Review',
        location: 'East/1',
        minAttendees: '2',
        maxAttendees: '3',
        start: '3/1/2027 9am',
        end: '3/1/2027 10am',
      },
    ],
    ['payment', 'payments', 'Paid', { card: CARD.card, iban: 'NL02ABNA0123456789', amount: '1' }],
    ['states', 'states', 'Added', { name: 'Goa', population: '5' }],
    ['customers', 'customers', 'Saved', { name: 'Quay Tools', email: 'quay@example.org' }],
  ]) {
    it(`${name}: a retry after a lost reply saves once`, async () => {
      const u = await visit(`/demo/${name}/`);
      await u.sees('.records li');
      if (name === 'customers') await u.click('#new');
      if (name === 'payment') await u.click('[name=terms]');
      await u.fill(values);
      if (name === 'states') await u.sees('[name=name][data-valid]');
      await retry(u, `/api/${path}`, savedText);
    });
  }

  it('settings: saves itself, waits for an error to be corrected, and tries again', async () => {
    const u = await visit('/demo/settings/');
    await u.sees('[name=name]');
    await u.passesAxe();
    const dropReply = u.holdNextReply();
    await u.fill({ name: 'Grace' });
    await u.sees('#status', 'Saving');
    await dropReply();
    await u.sees('#status', 'will try again');
    await u.sees('#status', 'Saved');
    await u.fill({ email: 'grace@' });
    await u.sees('#status', 'Not saved yet');
    await u.fill({ email: 'grace@example.org' });
    await u.sees('#status', 'Saved');
    await u.page.reload();
    await u.keeps('name', 'Grace');
    await u.keeps('email', 'grace@example.org');
  });

  for (const name of ['customers', 'settings']) {
    it(`${name}: shows no empty form in place of a record that could not be loaded`, async () => {
      const u = await visit(`/demo/${name}/`);
      await u.sees('form');
      const dropReply = u.holdNextReply();
      await u.page.reload();
      await u.sees('#load-status', 'Loading');
      await dropReply();
      await u.sees('#load-status', 'could not be loaded');
      assert.equal(
        await u.page.$eval('.card :is(validated-form, model-form)', (form) =>
          form.checkVisibility(),
        ),
        false,
      );
    });
  }

  it('links to the manual, whose frames it allows', async () => {
    const u = await visit('/');
    await u.sees('.bar a[href="/docs/"]', 'Manual');
    await u.sees('main a[href="/docs/"]', 'manual');
    const headersOf = async (path) => (await fetch(server.origin + path)).headers;
    const [manual, demo] = [await headersOf('/docs/'), await headersOf('/')];
    assert.equal(manual.get('x-frame-options'), 'SAMEORIGIN');
    assert.match(manual.get('content-security-policy'), /default-src 'self';/);
    assert.doesNotMatch(demo.get('content-security-policy'), /unsafe/);
  });
});
