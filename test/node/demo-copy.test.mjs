// Each box on the home page must pass the same check there and as a copy in an empty page.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after, afterEach, before, describe, it } from 'node:test';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { Server } from '../support/demo.mjs';

const FIELD = 'validated-input, masked-input, validated-field';

/** Runs in the page. Returns the text that a person can see in a node and its shadow roots. */
function visibleText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.matches?.('script, style, [hidden]')) return '';
  return [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].map(visibleText).join('');
}

/** What a person does with the elements in `stage`. */
function personAt(page, stage) {
  // Without the `*`, Puppeteer would apply the selector to the stage itself.
  const find = (selector) => stage.waitForSelector(`>>> *:is(${selector})`);
  const until = (test, ...values) =>
    page.waitForFunction(test, { polling: 30 }, stage, ...values).catch(async () => {
      const text = (await stage.evaluate(visibleText)).replace(/\s+/g, ' ');
      const value = await stage.$eval(FIELD, (field) => field.value).catch(() => undefined);
      assert.fail(`${page.url()} lacks ${JSON.stringify(values)}. It has "${text}" and ${value}.`);
    });
  return {
    find,
    press: (key) => page.keyboard.press(key),
    click: async (selector) => (await find(selector)).click(),
    async type(text, selector = 'input, textarea') {
      await (await find(selector)).evaluate((control) => (control.focus(), control.select()));
      await page.keyboard.press('Backspace');
      await page.keyboard.type(text);
    },
    sees: (text) =>
      until(new Function('stage', 'text', `return (${visibleText})(stage).includes(text)`), text),
    holdsFocus: () => until((root) => root.matches(':focus-within')),
    has: (members) =>
      until(
        (root, wanted, selector) =>
          Object.entries(wanted).every(
            ([name, value]) => root.querySelector(selector)[name] === value,
          ),
        members,
        FIELD,
      ),
  };
}

/** A check that types a text, presses a key, and expects these members of the field. */
const reads =
  (text, members, key = 'Tab') =>
  async (u) => {
    await u.type(text);
    await u.press(key);
    await u.has(members);
  };

/** A check that types a text, leaves the field, and expects a message. */
const says = (text, message) => async (u) => {
  await u.type(text);
  await u.press('Tab');
  await u.sees(message);
};

/** The check for each box, under the name of its script or else its first label. */
const CHECKS = {
  trial: reads('1.234,56', { value: '1234.56' }),
  async order(u) {
    await u.find('button:disabled');
    await u.type('a@example.org');
    await u.press('Enter');
    await u.sees('"email":"a@example.org","amount":"1234.50"');
  },
  async profile(u) {
    await u.has({ value: 'Oslo' });
    await u.type('Rome');
    await u.sees('Not saved yet"Rome"');
    await u.press('Enter');
    await u.sees('On the serverRome');
    await u.sees('Not saved yetnothing');
  },
  async stay(u) {
    await u.type('Ada', '[name=guest]');
    await u.type('May 4, 2027', '[name=arrival]');
    await u.press('Enter');
    await u.sees('"arrival":"2027-05-04"');
  },
  Budget: reads('1234567', { text: '1,234,567' }, 'End'),
  Discount: reads('10', { value: '0.125' }, 'ArrowUp'),
  async 'Delivery day'(u) {
    await u.find('[part~=picker]');
    await reads('1/2/2025', { value: '2025-01-02', invalid: true })(u);
  },
  async Passphrase(u) {
    await u.click('[part~=reveal]');
    await u.find('input[type=text]');
  },
  async Greeting(u) {
    await u.sees('14 / 20');
    await u.click('[part~=clear]');
    await u.has({ value: '' });
  },
  Account: reads('nl02abna0123456789', { text: 'NL02 ABNA 0123 4567 89' }, 'End'),
  'Your address': says('A@gmial.com', 'a@gmail.com'),
  async Town(u) {
    await u.type('zur');
    await u.click('[part~=option]');
    await u.has({ value: 'ZRH' });
  },
  Volume: reads('0.3', { value: '0.4' }, 'ArrowUp'),
  async Copies(u) {
    await reads('x', { invalid: true })(u);
    await u.holdsFocus();
    // While the field is invalid, it would take the focus from the other boxes.
    await reads('5', { invalid: false })(u);
  },
  search: says('tea', 'Searched for tea.'),
  Quantity: reads('1,500', { typedValue: 1500 }),
  Tolerance: reads('1e3', { typedValue: 1000 }),
  Price: reads('1234.5', { text: '€1,234.50' }),
  Birthday: reads('7 Oct 1984', { value: '1984-10-07' }),
  'Pick-up': reads('930pm', { value: '21:30' }),
  Departure: reads('3/2/2027 8am', { value: '2027-03-02T08:00' }),
  Nickname: says('ab', 'at least 3'),
  Password: says('short', 'at least 8'),
  Initials: reads('A2', { invalid: true }),
  'Work email': reads('Ada <a@example.org>', { value: 'a@example.org' }),
  Telephone: reads('call me', { invalid: true }),
  Website: reads('example.org/a', { value: 'https://example.org/a' }),
  'Card number': reads('4111 1111 1111 1112', { invalid: true }),
  IBAN: reads('nl02 abna 0123 4567 89', { value: 'NL02ABNA0123456789' }),
  Weight: reads('70', { typedValue: 70 }),
  Normal: reads('12x', { text: '12x', invalid: true }),
  Forced: reads('12x', { text: '' }),
  Dynamic: reads('12xABC', { text: '12ABC' }),
  Serial: reads('1a2bc3d4', { value: '1a2b-c3d4' }),
  Plate: reads('xyz9876', { value: 'xyz-9876' }),
  'Local number': reads('5550142', { value: '+1555-0142' }),
  'Iraqi mobile': reads('801234567', { value: '+964 780 123 4567' }),
  Backslashes: reads('01022027', { value: '01\\02\\2027' }),
  'Own slots': reads('x91a2bz7', { value: 'x1a-2bz7' }),
  'ZIP code': reads('123456789', { value: '123456789', text: '12345-6789' }),
  'Masked date': reads('05042027', { value: '2027-05-04' }),
  Note: says('short', 'at least 10'),
  async Country(u) {
    await u.has({ invalid: true });
    await (await u.find('select')).type('P');
    await u.has({ value: 'Peru', invalid: false });
  },
  async 'I accept the terms'(u) {
    await u.has({ invalid: true });
    await u.click('input');
    await u.has({ typedValue: true, invalid: false });
  },
  async Delivery(u) {
    await u.click('[value=bike]');
    await u.has({ value: 'bike', invalid: false });
  },
  async Receipt(u) {
    await (await u.find('input')).uploadFile('LICENSE');
    await u.has({ dirty: true });
  },
  async Photos(u) {
    await (await u.find('input')).uploadFile('docs/checkout.png');
    await u.sees('checkout.png');
  },
  async 'Date of birth'(u) {
    for (const [part, text] of Object.entries({ day: '27', month: 'Mar', year: '2007' })) {
      await u.type(text, `[data-date-part=${part}]`);
    }
    await u.has({ value: '2007-03-27' });
  },
  async booking(u) {
    await u.has({ value: 'grace' });
    await u.type('9', '[name=seats]');
    await u.press('Enter');
    await u.sees('Only 8 seats');
    await says('ada', 'That name is taken.')(u);
    await u.type('9', '[name=children]');
    await u.press('Tab');
    await u.sees('Children need an adult');
  },
  Age: says('7', 'Age must be from 18 to 120.'),
};

/** Runs in the page. Returns the element that holds what a Copy button's code describes. */
const stageOf = (button) =>
  button.closest('.trial')?.querySelector('#trial-field') ?? button.parentNode.previousSibling;

/** Runs in the page. Returns the key in `CHECKS` for a stage. */
function nameOf(stage) {
  if (stage.id === 'trial-field') return 'trial';
  const first = stage.querySelector('[label], label');
  return stage.parentNode.dataset.script ?? first.getAttribute('label') ?? first.textContent.trim();
}

describe('the Copy buttons of the home page', () => {
  const server = new Server();
  const boxes = [];
  const faults = [];
  let browser, home, empty, emptySite;
  let pasted = '';

  before(async () => {
    const app = new Hono()
      .get('/', (c) => c.html(`<!doctype html><meta charset="utf-8"><body>${pasted}`))
      .get('/favicon.ico', (c) => c.body(null, 204))
      .get('*', serveStatic({ root: 'dist' }));
    emptySite = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
    await Promise.all([once(emptySite, 'listening'), server.start()]);
    browser = await puppeteer.launch(await chromiumOptions());
    [home, empty] = [await browser.newPage(), await browser.newPage()];
    for (const page of [home, empty]) {
      page.setDefaultTimeout(10_000);
      page.setDefaultNavigationTimeout(60_000);
      page.on('pageerror', ({ message }) => faults.push(message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    }
    await home
      .browserContext()
      .overridePermissions(server.origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await home.bringToFront();
    await home.goto(server.origin);
    for (const button of await home.$$('.code button')) {
      const stage = await button.evaluateHandle(stageOf);
      boxes.push({ name: await stage.evaluate(nameOf), button, stage });
    }
  });
  after(() => Promise.all([browser.close(), server.stop(), emptySite.close()]));
  afterEach(() => assert.deepEqual(faults.splice(0), []));

  async function checkBoth(name, check) {
    const { button, stage } = boxes.find((box) => box.name === name);
    await home.bringToFront();
    await button.press('Enter');
    await home.waitForFunction(
      ({ textContent }) => textContent === 'Copied',
      { polling: 30 },
      button,
    );
    pasted = await home.evaluate(() => navigator.clipboard.readText());
    await check(personAt(home, stage));
    await empty.bringToFront();
    await empty.goto(`http://127.0.0.1:${emptySite.address().port}/`);
    await check(personAt(empty, await empty.$('body')));
  }

  it('has a check for every box', () => {
    assert.deepEqual(
      boxes.map(({ name }) => name),
      Object.keys(CHECKS),
    );
  });

  for (const [name, check] of Object.entries(CHECKS)) it(name, () => checkBoth(name, check));

  it('copies the locale that has been chosen', async () => {
    await home.select('#language', 'de-DE');
    await checkBoth('Birthday', reads('3.4.1990', { value: '1990-04-03' }));
  });
});
