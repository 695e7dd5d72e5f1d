import { expect, nextFrame } from '@open-wc/testing';
import { parseDescription } from '../../components/model-form/description-blocks.js';
import { fold } from '../../components/model-form/description-fold.js';
import { textOf } from '../../components/model-form/description-inline.js';
import { buildDescription } from '../../components/model-form/description-nodes.js';
import { fromJsonSchema, model, text } from '../../entries/index.js';
import { range, seededPicker } from '../support/random.js';
import {
  click,
  itExcept,
  mount,
  needsDevTools,
  part,
  passesAxe,
  press,
  spoken,
  type,
} from '../support/user.js';

const build = (source) => buildDescription(fold(parseDescription(source), source), 'More');
const markupOf = (source) => build(source).innerHTML.replace(/ (style|target|rel)="[^"]*"/g, '');

async function draw(definition) {
  const { root, v } = await mount('<model-form id="v"></model-form>');
  v.model = definition;
  await v.updateComplete;
  await nextFrame();
  return { root, v, field: (key) => part(v, `field-${key}`) };
}

const described = (description, properties) =>
  fromJsonSchema({
    type: 'object',
    properties: Object.fromEntries(
      Object.entries<object>(properties).map(([key, each]) => [key, { ...each, description }]),
    ),
  });

describe("a description's Markdown", () => {
  for (const [source, expected] of [
    ['a\nb\n\n# c', '<p>a<br>b</p><p><strong>c</strong></p>'],
    ['*a* **b `*c*`**', '<p><em>a</em> <strong>b <code>*c*</code></strong></p>'],
    ['**/*.js, *.ts, a_b_c, 2 * 3 * 4', '<p>**/*.js, *.ts, a_b_c, 2 * 3 * 4</p>'],
    ['- a\n  - b', '<ul><li><p>a</p><ul><li><p>b</p></li></ul></li></ul>'],
    ['0. a\n5. b', '<ol start="0"><li><p>a</p></li></ol><ol start="5"><li><p>b</p></li></ol>'],
    ['```yaml\n- a\n\n  <b>\n```', '<pre><code>- a\n\n  &lt;b&gt;</code></pre>'],
    ['[a](https://a.test/b_(c))', '<p><a href="https://a.test/b_(c)">a</a></p>'],
    ['(http://a.test/).', '<p>(<a href="http://a.test/">http://a.test/</a>).</p>'],
    ['[a](/b) ![c](https://a.test/) [d](javascript:void(0))', '<p>a c d</p>'],
  ]) {
    it(`reads ${JSON.stringify(source)}`, () => expect(markupOf(source)).to.equal(expected));
  }

  it('keeps every word, and builds only known tags and web links', () => {
    const pick = seededPicker(26);
    const pieces = ['*', '**', '_', '`', '\n```\n', '[', '![', ']', '](/x) ', '](https://a.test) '];
    pieces.push('](data:x) ', '\n', '\n\n', '\n- ', '\n  1. ', ' ', '<img>', '\\', 'Ω', ' Ω. ');
    const count = (each) => each.split('Ω').length;
    for (const run of range(1, 400)) {
      const source = range(0, run)
        .map(() => pick(pieces))
        .join('')
        .replaceAll('\n```\n', '\n\n```\n');
      const built = build(source);
      expect(count(built.textContent), source).to.equal(count(source));
      const others = ':not(p, ul, ol, li, pre, code, em, strong, br, span, details, summary, a)';
      expect(built.querySelector(`${others}, a:not([href^="https://"]), a a`)).to.equal(null);
    }
  });

  it('reads hostile text in linear time', () => {
    const pieces = [
      '[',
      '[a](',
      '[](a()',
      '*a ',
      ' *a _b',
      '` ``',
      '- ',
      '- a\n ',
      '<http://',
      ' ',
    ];
    const sources = [...pieces, '[a](b "', 'http://.', '`', 'a\n'].map((each) =>
      each.repeat(30_000),
    );
    sources.push('*a '.repeat(30_000) + 'a* '.repeat(30_000));
    for (const source of sources) {
      const start = performance.now();
      fold(parseDescription(`${source}\`x`), source)
        .flat()
        .map(textOf);
      expect(performance.now() - start, source.slice(0, 10)).to.be.below(1500);
    }
  }).timeout(20_000);
});

describe('descriptions in <model-form>', () => {
  const LONG = `The *first* part.\n\n${'And a good deal more. '.repeat(20)}`;
  const string = { type: 'string' };

  it('shows in the hint of each kind of node', async () => {
    const { root, v, field } = await draw(
      described('See [this](https://a.test).', {
        text: string,
        choice: { enum: ['a', 'b'] },
        group: { type: 'object', properties: { a: string } },
        list: { type: 'array', items: string },
        union: { oneOf: ['a', 'b'].map((key) => ({ properties: { [key]: string } })) },
      }),
    );
    for (const key of ['text', 'choice']) {
      expect(part(field(key), 'hint').querySelector('a').text).to.equal('this');
    }
    expect(v.shadowRoot.querySelectorAll('[part=hint] a')).to.have.length(3);
    await passesAxe(root);
  });

  it('folds a long one, which opens by key or click and stays open', async () => {
    const { field } = await draw(described(LONG, { a: string, b: { enum: ['x', 'y'] } }));
    const details = (key) => part(field(key), 'hint').querySelector('details');
    expect(details('a').open).to.equal(false);
    await type(field('a'), 'x');
    await press('Tab', 'Enter');
    await click(details('b').firstChild);
    await type(field('a'), 'y');
    expect([details('a').open, details('b').open]).to.eql([true, true]);
  });

  it('folds one long paragraph between sentences', () => {
    const [shown, folded] = build('This is a sentence. '.repeat(50)).children;
    expect(shown.textContent).to.match(/^(This is a sentence\. ){7}$/);
    expect(folded.localName).to.equal('details');
  });

  itExcept(needsDevTools, 'describes a field by its first paragraph', async () => {
    const { field } = await draw(described(LONG, { a: string, b: { enum: ['x', 'y'] } }));
    await click(part(field('a'), 'hint').querySelector('summary'));
    expect(part(field('a'), 'hint').querySelector('details').open).to.equal(true);
    const said = JSON.stringify([await spoken(), await spoken('combobox')]);
    expect(said.match(/The first part/g)).to.have.length(2);
    expect(said).not.to.contain('good deal');
  });

  it("leaves a hand-written model's hint as text, also after a schema's", async () => {
    const { v, field } = await draw(described('*b*', { a: string }));
    v.model = model({ a: text({ hint: '*a*' }) });
    await v.updateComplete;
    await nextFrame();
    expect(part(field('a'), 'hint').innerHTML).to.equal('*a*');
  });
});
