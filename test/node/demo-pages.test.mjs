import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { person, Server } from '../support/demo.mjs';

describe('the demo pages', () => {
  const server = new Server();
  const faults = [];
  let browser;
  before(
    async () =>
      ([browser] = await Promise.all([puppeteer.launch(await chromiumOptions()), server.start()])),
  );
  after(() => Promise.all([browser.close(), server.stop()]));
  afterEach(() => assert.deepEqual(faults.splice(0), []));

  async function visit(path, scripts = true) {
    const page = await browser.newPage();
    page.setDefaultTimeout(10_000);
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on(
      'console',
      (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()),
    );
    await page.setViewport({ width: 1200, height: 1000 });
    await page.setJavaScriptEnabled(scripts);
    await page.goto(server.origin + path);
    return person(page);
  }

  it('home: a plain form’s Save follows invalid-changed', async () => {
    const u = await visit('/');
    await u.sees('#order button:disabled');
    await u.fill({ email: 'a@example.org', amount: '(1 234,50)' });
    await u.press('Enter');
    await u.sees('#order output', '"amount":"-1234.50"');
    await u.passesAxe();
  });

  it('home: reads the awkward texts, and tells a saved edit from an unsaved one', async () => {
    const u = await visit('/');
    await u.sees('#trial-readings .ours', '1234.56');
    await u.click('#trial-samples button:last-child');
    await u.sees('#trial-readings .ours', 'no value');
    await u.sees('#trial-code', 'type="date"');
    await u.fill({ town: 'Rome' });
    await u.press('Enter');
    await u.page.keyboard.type('o');
    await u.sees('#profile dl > :first-child', 'Rome');
    await u.sees('#profile dl > :last-child', '"Romeo"');
  });

  it('checkout: a pasted invoice and a file, refused and then placed', async () => {
    const u = await visit('/demo/checkout/');
    await u.fill({
      name: 'Ada',
      email: 'ada@example.org',
      phone: '415 555 0142',
      country: 'Norway',
    });
    await u.click('[value=company]');
    await u.fill({ 'company.name': 'Quay Tools', 'company.vat': 'no123' });
    await u.passesAxe();
    await u.press('Enter');
    await u.sees('[part~=current]', 'Invoice');

    await u.page.browserContext().overridePermissions(server.origin, ['clipboard-sanitized-write']);
    await u.click('#copy-cells');
    await u.sees('#status', 'copied');
    await u.fill({ 'lines[0].item': '' });
    await u.page.keyboard.press('v', { commands: ['Paste'] });
    await u.sees('.total', '$1,402.00');
    await (await u.page.$('[type=file]')).uploadFile('docs/performance.svg');
    await u.fill({ 'lines[1].qty': '501' });
    await u.passesAxe();
    await u.press('Enter');
    await u.sees('[part~=current]', 'Payment');

    await u.click('[name=terms]');
    await u.fill({ card: '4000000000000002', expiry: '12/2099' });
    await u.press('Enter');
    await u.hasError('lines[1].qty', 'in stock');
    await u.sees('[part~=current]', 'Invoice');
    await u.passesAxe();
    await u.fill({ 'lines[1].qty': '12' });
    await u.press('Enter');
    await u.sees('[part~=current]', 'Payment');
    await u.hasError('card', 'declined');
    await u.fill({ card: '4111111111111111' });
    await u.press('Enter');
    await u.sees('#status', 'placed, for $1,402.00');
    await u.sees('[part~=current]', 'Details');
    await u.keeps('card', '');
    assert.equal(await u.page.$eval('[type=file]', ({ files }) => files.length), 0);

    const [{ id, phone, country, vat, lines }] = await server.get('/api/checkouts');
    assert.deepEqual([phone, country, vat, lines.length], ['+14155550142', 'NO', 'NO123', 3]);
    const file = await fetch(`${server.origin}/api/checkouts/${id}/file`);
    assert.equal(await file.text(), readFileSync('docs/performance.svg', 'utf8'));
  });

  it('customers: a refusal, a save, a reload and a stale edit', async () => {
    const [stale, u] = [await visit('/demo/customers/'), await visit('/demo/customers/')];
    await u.sees('dd', 'Harbour Books');
    await u.passesAxe();
    await u.click('[part~=edit]');
    await u.click('button[data-for="orders"]');
    await u.fill({
      'orders[2].date': '1/5/2025',
      'orders[2].item': 'Ink',
      'orders[2].amount': '1,000.5',
    });
    await u.press('Enter');
    await u.hasError('orders[2].note', 'Sunday');
    await u.passesAxe();
    await u.fill({ 'orders[2].note': 'Urgent' });
    await u.press('Enter');
    await u.sees('#status', 'Saved');
    await u.page.reload();
    await u.sees('td', '$1,000.5');

    await stale.page.bringToFront();
    await stale.click('[part~=edit]');
    await stale.fill({ name: 'Mine' });
    await stale.press('Enter');
    await stale.sees('[part=summary]', 'Someone else');
    await stale.keeps('name', 'Mine');
    await stale.click('[part~=cancel]');
    await stale.sees('td', 'Urgent');
  });

  it('customers: a new one', async () => {
    const u = await visit('/demo/customers/');
    await u.sees('dd', 'Harbour Books');
    await u.click('#new');
    await u.fill({ name: 'Quay Tools', email: 'quay@example.org' });
    await u.press('Enter');
    await u.sees('#customers [aria-current=true]', 'Quay Tools');
  });

  it('meeting: rules across fields, a change of language and a clash', async () => {
    const u = await visit('/demo/meeting/');
    await u.passesAxe();
    await u.fill({
      title: 'Design review',
      location: 'North/12',
      minAttendees: '9',
      maxAttendees: '3',
      start: '3/1/2027 8am',
      end: '3/1/2027 11am',
    });
    await u.press('Enter');
    await u.hasError('start', '9:00');
    await u.page.select('select', 'de-DE');
    await u.hasError('maxAttendees', 'Höchstzahl');
    await u.keeps('end', '01.03.2027 11:00');
    await u.passesAxe();
    await u.fill({ maxAttendees: '9', start: '1.3.2027 9:00' });
    await u.press('Enter');
    await u.sees('[part=summary]', 'belegt durch: Quarterly planning');
    await u.fill({ location: 'North/14' });
    await u.press('Enter');
    await u.sees('#status', 'gebucht');
    await u.page.reload();
    await u.sees('#saved', 'Design review');
  });

  it('payment: one of two, a tick, and the server’s own rule', async () => {
    const u = await visit('/demo/payment/');
    await u.passesAxe();
    await u.fill({ iban: 'nl02abna0123456789', amount: '12.50' });
    await u.press('Enter');
    await u.hasError('paypal', 'card or a PayPal');
    await u.hasError('terms', 'Tick');
    await u.passesAxe();
    await u.click('[name=terms]');
    await u.fill({ card: '4000000000000002' });
    await u.press('Enter');
    await u.hasError('card', 'declined');
    await u.fill({ card: '378282246310005' });
    await u.press('Enter');
    await u.sees('#status', 'Paid');
    await u.keeps('amount', '');
    await u.page.reload();
    await u.sees('#saved', 'card ending 0005');
  });

  it('states: asks the server on leaving, and keeps the input while it is down', async () => {
    const u = await visit('/demo/states/');
    await u.passesAxe();
    await u.fill({ name: 'kerala', population: '1x200' });
    await u.hasError('name', 'already exists');
    await u.keeps('population', '1200');
    await u.passesAxe();
    await u.fill({ name: 'Tripura', literacy: '87.5' });
    await u.sees('[name=name][data-valid]');
    await server.kill();
    await u.press('Enter');
    await u.sees('[part=summary]', 'could not be confirmed');
    await u.keeps('name', 'Tripura');
    await server.start();
    await u.click('button.primary');
    await u.sees('#status', 'Added');
    await u.page.reload();
    await u.sees('#saved', '1,200 people');
  });

  for (const scripts of [true, false]) {
    it(`plain: posts and shows the server’s errors with scripts ${scripts ? 'on' : 'off'}`, async () => {
      const u = await visit('/demo/plain/', scripts);
      const { page } = u;
      const submit = () => Promise.all([page.waitForNavigation(), u.press('Enter')]);
      const text = (selector) => page.$eval(selector, ({ textContent }) => textContent);
      for (const [id, typed] of Object.entries({
        name: `<b>"${scripts}`,
        email: 'orders@harbour.example',
        day: 'May 4, 2027',
      })) {
        await page.type(`#${id}`, typed);
      }
      await submit();
      assert.match(await text('#email-error'), /already booked/);
      if (scripts) await u.passesAxe();
      await page.type('#email', `${scripts}.`);
      await submit();
      await page.reload();
      assert.match(await text('#saved'), new RegExp(`<b>"${scripts} 2027-05-04`));
    });
  }

  it('playground: follows its settings and a pasted schema', async () => {
    const u = await visit('/demo/playground/');
    await u.passesAxe();
    await u.fill({ mask: '99' });
    await u.sees('#field pre', '<masked-input');
    await (await u.page.$('#field masked-input')).type('42');
    await u.sees('#field .readout', '"42"');
    const replace = async (id, json) => {
      await u.page.$eval(`#${id} textarea`, (area) => (area.focus(), area.select()));
      await u.page.keyboard.sendCharacter(json);
    };
    await replace('schema', '{ "$ref": "other.json" }');
    await u.sees('[part=error]', '"$ref"');
    await replace('schema', '{ "properties": { "age": { "type": "integer", "minimum": 18 } } }');
    await replace('record', '{ "age": 44 }');
    await u.sees('#form .readout', '{"age":44}');
    await u.fill({ age: '7' });
    await u.press('Enter');
    await u.hasError('age', '18');
    await u.passesAxe();
  });
});
