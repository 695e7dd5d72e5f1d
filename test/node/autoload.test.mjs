import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { person } from '../support/demo.mjs';
import { SIGN_IN, StaticSite } from '../support/static-site.mjs';

/** Just above today's size. */
const SIGN_IN_CEILING = 70_600;

describe('the autoloader', () => {
  const site = new StaticSite();
  let browser, page, user, logged;

  before(async () => {
    await site.start();
    browser = await puppeteer.launch(await chromiumOptions());
  });
  after(async () => {
    await browser.close();
    site.stop();
  });
  beforeEach(async () => {
    page = await browser.newPage();
    user = person(page);
    logged = [];
    site.beforeServing = () => true;
    page.on('console', (line) => /error|warn/.test(line.type()) && logged.push(line.text()));
    page.on('pageerror', ({ message }) => logged.push(message));
  });
  afterEach(() => page.close());

  async function open(body, { script = 'autoload.js', more = '', lang = 'en' } = {}) {
    const head = `<script type="module" src="${site.dist}${script}" ${more}></script>`;
    await site.open(page, `<!doctype html><html lang="${lang}">${head}${body}`);
    await page.evaluate(() => {
      window.posts = [];
      addEventListener('submit', (event) => {
        event.preventDefault();
        window.posts.push(Object.fromEntries(new FormData(event.target)));
      });
    });
  }
  const idle = () =>
    page.evaluate(`import('${site.dist}autoload.js').then((each) => each.discover())`);
  const read = (selector, ...names) =>
    page.$eval(selector, (element, wanted) => wanted.map((name) => element[name]), names);

  /** Holds back the files that match. Returns the function that lets them through, or fails them. */
  function holdBack(pattern) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    site.beforeServing = (name) => !pattern.test(name) || released;
    return release;
  }

  it(`fetches a sign-in form in ${SIGN_IN_CEILING} bytes gzipped and 12 requests`, async () => {
    await open(SIGN_IN);
    await idle();
    const bytes = [...site.served.values()].reduce((sum, each) => sum + each);
    assert.ok(
      bytes <= SIGN_IN_CEILING && site.served.size <= 12,
      `${bytes} bytes in ${site.served.size}`,
    );
    assert.deepEqual([await read('validated-form', 'invalid'), logged], [[true], []]);
  });

  it('fetches the types, behaviors, features and language that the markup uses', async () => {
    await open(
      `<validated-form><form><validation-summary></validation-summary><form-steps><div data-step="One">
        <input type="checkbox" name="paid" checked>
        <validated-input name="day" type="date" value="2026-01-02" behaviors="clear"></validated-input>
        <validated-input name="why" required data-show-when="paid=no"></validated-input>
        <field-list name="lines" min-items="1"><template>
          <validated-input name="qty" type="integer" mode="dynamic" required></validated-input>
        </template></field-list></div></form-steps></form></validated-form>`,
      { lang: 'de' },
    );
    await idle();
    await user.sees('[part~=clear]');
    await user.fill({ 'lines[0].qty': '1x' });
    await user.sees('[part~=warning]', 'wurde nicht');
    assert.deepEqual(await read('[name=day]', 'text'), ['02.01.2026']);
    assert.deepEqual([await read('validated-form', 'invalid'), logged], [[false], []]);
    assert.doesNotMatch([...site.served.keys()].join(), /iban|model|lookup|imask/);
  });

  it('keeps a field pending until its type has come, with what is typed meanwhile', async () => {
    const release = holdBack(/integer/);
    await open(SIGN_IN.replaceAll('required', ''));
    await idle();
    await page.$eval('validated-form', (form) => {
      form.data = { n: 1 };
      form
        .querySelector('form')
        .insertAdjacentHTML(
          'afterbegin',
          '<validated-input name="n" type="integer" min="5"></validated-input>',
        );
    });
    await user.fill({ n: '12' });
    await user.press('Enter');
    assert.deepEqual(await read('[name=n]', 'pending', 'invalid'), [true, false]);
    release(true);
    await page.waitForFunction('posts.length === 1');
    assert.deepEqual([await read('validated-form', 'data'), logged], [[{ n: 12 }], []]);
  });

  it('makes a field invalid if its type fails to come, or does not exist', async () => {
    holdBack(/iban/)(false);
    await open(
      '<validated-input id="a" type="iban"></validated-input><validated-input id="b" type="nonsense"></validated-input>',
    );
    await idle();
    for (const id of ['#a', '#b']) {
      assert.deepEqual(await read(id, 'pending', 'invalid'), [false, true]);
    }
    assert.match(logged.join(), /could not fetch types\/iban/);
  });

  it('holds a submit until the elements have come, and then lets them check it', async () => {
    const release = holdBack(/autoload\//);
    await open(SIGN_IN);
    await user.click('button');
    release(true);
    await user.hasError('user', 'required');
    assert.deepEqual(await page.evaluate('posts'), []);
  });

  it('keeps what is typed before the form has come, over the data that it was given', async () => {
    const release = holdBack(/autoload\/validated-form/);
    await open(SIGN_IN);
    await page.$eval('validated-form', (form) => {
      form.data = { user: 'old', password: 'kept' };
      form.send = (data) => void window.posts.push(data);
    });
    await user.sees('[part~=input]');
    await user.fill({ user: 'new' });
    release(true);
    await idle();
    assert.deepEqual(await read('validated-form', 'data', 'dirty'), [
      { user: 'new', password: 'kept' },
      true,
    ]);
  });

  it('submits nothing if an element fails to come', async () => {
    holdBack(/autoload\/validated-input/)(false);
    await open(SIGN_IN.replace(/<.?validated-form>/g, ''));
    await idle();
    await user.click('button');
    assert.deepEqual(await page.evaluate('posts'), []);
    assert.match(logged.join(), /cannot be submitted without validated-input/);
  });

  it('fetches the feature for a model, and the form waits for it', async () => {
    await open(SIGN_IN.replaceAll('required', ''));
    await idle();
    const verdicts = await page.$eval(
      'validated-form',
      async (form, dist) => {
        const { model, text } = await import(`${dist}elements/lean/model.js`);
        form.model = model({ user: text({ required: true }) });
        return [form.pending, await form.validate(), form.errors.map(({ path }) => path)];
      },
      site.dist,
    );
    assert.deepEqual([verdicts, logged], [[true, false, ['user']], []]);
  });

  for (const options of [{ script: 'autoload.js?prefix=acme' }, { more: 'data-prefix="acme"' }]) {
    it(`defines only prefixed tags with ${Object.values(options)}`, async () => {
      await open('<acme-model-form></acme-model-form><field-list></field-list>', options);
      await page.$eval(
        'acme-model-form',
        async (form, dist) => {
          const { integer, model } = await import(`${dist}elements/model.js`);
          form.model = model({ n: integer({ min: 5 }) });
        },
        site.dist,
      );
      await user.sees('[part~=input]');
      await user.fill({ n: '1' });
      await user.press('Enter');
      await user.hasError('n', '5 or more');
      const defined = await page.evaluate(() =>
        ['field-list', 'validated-input'].some((tag) => customElements.get(tag)),
      );
      assert.deepEqual([defined, logged], [false, []]);
    });
  }

  it('follows markup in another component’s shadow root', async () => {
    await open('');
    await page.evaluate(async () => {
      const host = document.body.appendChild(document.createElement('div'));
      const root = host.attachShadow({ mode: 'open' });
      await new Promise((resolve) => setTimeout(resolve));
      root.innerHTML = '<validated-input label="Inside"></validated-input>';
    });
    await user.sees('[part~=label]', 'Inside');
  });

  for (const script of ['autoload.js', 'validated-elements.js']) {
    it(`${script} fetches imask only for a page that uses it`, async () => {
      await open('<masked-input name="code" mask="99"></masked-input>', { script });
      await user.sees('[part~=input]');
      assert.doesNotMatch([...site.served.keys()].join(), /imask\.js/);
      const release = holdBack(/imask\.js/);
      await page.$eval('masked-input', (field) => field.setAttribute('imask', '00/aa'));
      await user.fill({ code: '12ab' });
      assert.deepEqual(await read('masked-input', 'pending', 'invalid'), [true, false]);
      release(true);
      await page.waitForFunction(() => document.querySelector('masked-input').value === '12/ab');
      assert.deepEqual(logged, []);
    });
  }
});
