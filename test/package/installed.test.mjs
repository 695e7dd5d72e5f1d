// The packed package, used as its manual says.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { examples } from '../support/manual.mjs';
import { agree } from './compare-jquery.mjs';
import { frameworks } from './frameworks.mjs';
import {
  app,
  documentOf,
  inner,
  install,
  KIT,
  run,
  show,
  style,
  tarball,
  temporary,
  visit,
} from './installation.mjs';
import { CASES } from './jquery-cases.mjs';
import { reactComponents } from './react.mjs';
import { TESTING_PAGE, testingEntry } from './testing.mjs';

describe('the installed package', () => {
  install();
  frameworks();
  reactComponents();
  testingEntry();

  it('passes publint and are-the-types-wrong', () => {
    run(`npx publint run "${tarball}" --strict`);
    run(`npx attw "${tarball}" --profile esm-only`);
  });

  it('has typings for React, JSX and Vue that reject wrong usage', () => {
    run('npx vue-tsc');
  });

  it('has a manual whose code compiles', () => {
    mkdirSync(join(app, 'manual'));
    // The page on testing needs other packages, and the Vitest app runs its code.
    const blocks = examples.filter(
      ({ page, language }) => /^[jt]sx?$/.test(language) && page !== TESTING_PAGE,
    );
    blocks.forEach(({ page, language, code }, at) => {
      // A block that others import names its file in its first line.
      const [, named] = /^\/\/ ([\w-]+\.[jt]sx?)\n/.exec(code) ?? [];
      const folder = join(app, 'manual', page.replace(/\W/g, '-'));
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, named ?? `block-${at}.${language}`), code);
    });
    const options = {
      types: ['node'],
      allowJs: true,
      checkJs: true,
      moduleDetection: 'force',
      noImplicitAny: false,
      strictNullChecks: false,
    };
    writeFileSync(
      join(app, 'manual/tsconfig.json'),
      JSON.stringify({ extends: '../tsconfig.json', compilerOptions: options, include: ['**/*'] }),
    );
    run('npx tsc -p manual');
    assert.ok(blocks.length > 10);
  });

  it('has a manual whose markup has no attribute that the manifest lacks', async () => {
    const { modules } = JSON.parse(readFileSync(join(app, KIT, 'custom-elements.json')));
    const known = Object.fromEntries(
      modules.map(({ declarations: [{ tagName, attributes }] }) => [
        tagName,
        [
          ...attributes.map(({ name }) => name),
          'id',
          'class',
          'lang',
          'dir',
          'hidden',
          'style',
          'slot',
        ],
      ]),
    );
    const { page } = await show('');
    const blocks = examples.filter(({ language }) => language === 'html').map(({ code }) => code);
    // Unwrapping the templates brings the rows' markup into view.
    const used = await page.evaluate(
      (markup) => {
        const { body } = new DOMParser().parseFromString(markup, 'text/html');
        return [...body.querySelectorAll('*')].map((each) => [
          each.localName,
          each.getAttributeNames(),
        ]);
      },
      blocks.join('').replace(/<\/?template>/g, ''),
    );
    const unknown = used
      .filter(([tag]) => tag in known)
      .flatMap(([tag, names]) =>
        names
          .filter((name) => !known[tag].includes(name) && !/^(data|aria|hx)-/.test(name))
          .map((name) => `${tag} ${name}`),
      );
    assert.deepEqual(unknown, []);
    assert.ok(used.length > 100);
  });

  it('blocks the same submits as jQuery’s unobtrusive validation, except where the manual says otherwise', async () => {
    const manual = readFileSync('docs/aspnet.md', 'utf8');
    const surprises = [];
    for (const each of CASES) {
      const isExpected = !!each.differs && manual.includes(`| ${each.differs}`);
      if ((await agree(show, each)) === isExpected) surprises.push(each);
    }
    assert.deepEqual(surprises, []);
  });

  it('loads neither other elements nor imask with <validated-input>', async () => {
    const { page } = await visit('/lit.html');
    await inner(page);
    assert.deepEqual(
      await page.evaluate(
        '["masked-input", "validated-form", "validated-field"].filter((tag) => customElements.get(tag))',
      ),
      [],
    );
    const loaded = await page.evaluate(
      'Promise.all(performance.getEntriesByType("resource").map(async ({ name }) => (await fetch(name)).text()))',
    );
    assert.doesNotMatch(loaded.join(), /placeholderChar/);
  });

  it('works twice in one page, and under a prefix', async () => {
    const u =
      await show(`<script type="module" src="${KIT}/validated-elements.js"></script><script type="module" src="${KIT}/validated-elements.js?again"></script>
      <script type="module">
        import { defineElements } from '${KIT}/elements/register.js';
        import { integer, model } from '${KIT}/elements/model.js';
        defineElements({ prefix: 'acme' });
        document.querySelector('acme-model-form').model = model({ age: integer() });
      </script><acme-model-form></acme-model-form>`);
    await u.fill({ age: 'x' });
    await u.sees('acme-validated-input[data-invalid]');
  });

  it('works from file:// as a classic script, in German', async () => {
    writeFileSync(
      join(app, 'local.htm'),
      documentOf(
        `<script src=".${KIT}/validated-elements.classic.js"></script><validated-input name="n" type="integer" lang="de"></validated-input>`,
      ),
    );
    const u = await visit(pathToFileURL(join(app, 'local.htm')));
    await u.fill({ n: 'x' });
    await u.hasError('n', 'Zahl');
    assert.equal(await u.page.evaluate('typeof ValidatedElements.attach'), 'function');
  });

  for (const [recipe, colour] of [
    ['parts', 'rgb(220, 20, 60)'],
    ['bootstrap', 'rgb(220, 53, 69)'],
    ['tailwind', /^oklch\(0\.577/],
  ]) {
    it(`recipe: ${recipe} colours an invalid field`, async () => {
      const u = await visit(`/recipe-styling-with-${recipe}.html`);
      await u.fill({ qty: 'x' });
      await u.hasError('qty', 'whole number');
      const box = recipe === 'bootstrap' ? 'input' : '[part=control]';
      await u.page.evaluate(
        'Promise.all(document.getAnimations().map(({ finished }) => finished))',
      );
      assert[typeof colour === 'string' ? 'equal' : 'match'](
        await style(u.page, box, 'borderBottomColor'),
        colour,
      );
    });
  }

  const boxOf = ({ page }, selector) =>
    page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
  const partOf = (u, name, field = '[name=qty]') => boxOf(u, `${field} >>> [part~=${name}]`);

  for (const [recipe, check] of Object.entries({
    async 'a-compact-form'(u) {
      const boxes = [await partOf(u, 'control'), await boxOf(u, '[name=town]')];
      assert.deepEqual(
        boxes.map(({ height }) => height),
        [28, 28],
      );
    },
    async 'floating-labels'(u) {
      await u.page.evaluate(() =>
        Promise.all(
          document
            .querySelector('[name=qty]')
            .shadowRoot.getAnimations()
            .map(({ finished }) => finished),
        ),
      );
      const [label, control] = [await partOf(u, 'label'), await partOf(u, 'control')];
      const [emptyLabel, empty] = [
        await partOf(u, 'label', 'validated-field'),
        await boxOf(u, '[name=town]'),
      ];
      assert.ok(label.top < control.top && label.bottom > control.top, 'The label is on the edge');
      assert.ok(
        emptyLabel.top > empty.top && emptyLabel.bottom < empty.bottom,
        'The label is inside',
      );
    },
    async 'labels-in-a-column'(u) {
      const boxes = await Promise.all([
        ...['control', 'hint', 'error'].map((name) => partOf(u, name)),
        ...['town', 'gift'].map((name) => boxOf(u, `[name=${name}]`)),
      ]);
      assert.equal(new Set(boxes.map(({ left }) => Math.round(left))).size, 1);
      assert.ok((await partOf(u, 'label')).right <= boxes[0].left);
    },
    async 'a-theme-from-bootstrap'(u) {
      assert.equal(await style(u.page, '[part=error]', 'color'), 'rgb(220, 53, 69)');
      assert.equal((await boxOf(u, '[name=town]')).height, 38);
      await u.page.evaluate(() => (document.documentElement.dataset.bsTheme = 'dark'));
      assert.equal(await style(u.page, '[part=control]', 'backgroundColor'), 'rgb(33, 37, 41)');
    },
    async 'a-theme-from-tailwind'(u) {
      assert.match(await style(u.page, '[part=error]', 'color'), /^oklch\(0\.505/);
      assert.equal((await partOf(u, 'control')).height, 40);
    },
  })) {
    it(`recipe: ${recipe} lays out its form, and passes axe`, async () => {
      const u = await visit(`/recipe-${recipe}.html`);
      await u.fill({ qty: 'x' });
      await u.sees('[part=error]', 'whole number');
      await check(u);
      await u.page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
      const { violations } = await u.page.evaluate('axe.run("form")');
      assert.deepEqual(
        violations.map(({ id }) => id),
        [],
      );
    });
  }

  it('reads a phone number, with no build step', async () => {
    const u =
      await show(`<script type="module" src="${KIT}/elements/lean/validated-input.js"></script>
      <script type="module" src="${KIT}/elements/types/phone.js"></script>
      <validated-input name="phone" type="phone" region="GB"></validated-input>`);
    await u.fill({ phone: '020 7946' });
    await u.press('Tab');
    await u.hasError('phone', '+44');
    await u.fill({ phone: '020 7946 0958' });
    assert.equal(await u.page.$eval('validated-input', ({ value }) => value), '+442079460958');
  });

  it('recipe: a behavior of your own', async () => {
    const u = await visit('/recipe-a-behavior-of-your-own.html');
    await u.fill({ due: 't' });
    assert.equal(
      await u.page.$eval('validated-input', ({ value }) => value),
      new Date().toLocaleDateString('sv'),
    );
  });

  it('installs from a git URL, with the same files as the tarball', () => {
    const [repository, consumer] = ['repository', 'consumer'].map((name) => join(temporary, name));
    for (const file of run('git ls-files --cached --others --exclude-standard', '.')
      .trim()
      .split('\n')
      .filter(existsSync)) {
      cpSync(file, join(repository, file));
    }
    run(
      'git init -q && git add -A && git -c user.name=Test -c user.email=test@example.org commit -qm Test',
      repository,
    );
    mkdirSync(consumer);
    run(`npm init -y && npm install "git+${pathToFileURL(repository)}"`, consumer);
    const files = (folder) => readdirSync(join(folder, KIT), { recursive: true }).sort();
    assert.deepEqual(files(consumer), files(app));
    assert.equal(
      run(
        'node -e "import(\'validated-elements/model\').then((kit) => console.log(kit.model({}).validate({}).valid))"',
        consumer,
      ),
      'true\n',
    );
  });
});
