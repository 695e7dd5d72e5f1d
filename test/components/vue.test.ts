import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { createApp, createSSRApp, reactive, readonly, ref } from 'vue/dist/vue.esm-browser.js';
import { z } from 'zod';
import * as kit from '../../entries/index.js';
import {
  clear,
  click,
  codes,
  errorsLogged,
  leave,
  manualSend,
  mount,
  named,
  paths,
  press,
  type,
} from '../support/user.js';

const PROXIES = {
  ref: (value) => ref(value).value,
  reactive: (value) => reactive({ value }).value,
  readonly: (value) => readonly(reactive({ value })).value,
};

let warnings;

function start(create, root, template, state = {}) {
  const app = create({ template, setup: () => state });
  app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
  app.config.warnHandler = (message) => warnings.push(message);
  app.mount(root);
}

async function render(template, state) {
  const { app } = await mount('<div id="app"></div>');
  start(createApp, app, template, state);
  await nextFrame();
  return app.firstElementChild;
}

const variant = (kind) => ({
  title: kind,
  type: 'object',
  required: ['kind'],
  properties: { kind: { const: kind }, [kind]: { type: 'string' } },
});

const orderSchema = () => ({
  type: 'object',
  properties: {
    code: { type: 'string', minLength: 3 },
    pay: { oneOf: [variant('card'), variant('iban')] },
    size: { enum: [{ width: 1 }, { width: 2 }] },
    lines: {
      type: 'array',
      items: { type: 'object', default: { qty: 1 }, properties: { qty: { type: 'integer' } } },
    },
  },
});

const orderModel = (proxy) =>
  kit.model(
    proxy({
      code: kit.text(proxy({ minLength: 3 })),
      lines: kit.list(kit.model({ qty: kit.integer() }, proxy({ initial: { qty: 1 } }))),
    }),
  );

function choose(select, index) {
  select.selectedIndex = index;
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

describe('Vue', () => {
  beforeEach(() => {
    warnings = [];
  });

  afterEach(() => expect(warnings).to.eql([]));

  for (const [kind, proxy] of Object.entries(PROXIES)) {
    const models = {
      'a model': () => proxy(orderModel(proxy)),
      'a JSON Schema': () => proxy(kit.fromJsonSchema(proxy(orderSchema()))),
    };

    for (const [source, makeModel] of Object.entries(models)) {
      it(`validates with ${source} in ${kind}()`, async () => {
        const model = makeModel();
        const data = proxy({ code: 'x', lines: [{ qty: 'y' }] });
        expect(paths(model.validate(data))).to.eql(['code', 'lines[0].qty']);
        expect((await model.validateAsync(proxy({ code: 'abc' }))).valid).to.equal(true);
        expect(kit.toJsonSchema(model).properties.code.minLength).to.equal(3);
      });

      it(`adds rows, saves and cancels with ${source} and data in ${kind}()`, async () => {
        const data = proxy({ code: 'abc', lines: [{ qty: 5 }] });
        const form = await render('<model-form :model :data />', { model: makeModel(), data });
        const calls = manualSend(form);
        const addRow = () => click(form.shadowRoot.querySelector('[part~=add]'));
        await addRow();
        await type(named(form, 'lines[1].qty'), '2');
        await press('Enter');
        await calls[0].answer();
        const saved = structuredClone(calls[0].data);
        expect([saved.lines.length, saved.lines[1].qty > 1, form.dirty]).to.eql([2, true, false]);

        await addRow();
        await clear(named(form, 'code'));
        await type(named(form, 'code'), 'x');
        expect([paths(form), form.data.lines.length]).to.eql([['code'], 3]);
        form.cancel();
        expect([form.data, form.dirty]).to.eql([saved, false]);
        expect(data.lines.length).to.equal(kind === 'readonly' ? 1 : 2);
      });
    }

    it(`switches a variant and picks an object, with everything in ${kind}()`, async () => {
      const form = await render('<model-form :model :data />', {
        model: models['a JSON Schema'](),
        data: proxy({ pay: { kind: 'card', card: '1' } }),
      });
      choose(named(form, 'size'), 2);
      choose(form.shadowRoot.querySelector('[part=selector]'), 2);
      await waitUntil(() => named(form, 'pay.iban'));
      expect(form.data).to.eql({ pay: { kind: 'iban' }, size: { width: 2 } });
      form.cancel();
      expect(form.data).to.eql({ pay: { kind: 'card', card: '1' } });
    });

    it(`uses rules, behaviors and a Zod schema in ${kind}()`, async () => {
      const form = await render(
        `<validated-form :model :rules="formRules"><form>
          <validated-input name="a" :rules :behaviors /><validated-input name="b" value="x" />
        </form></validated-form>`,
        {
          model: proxy(z.object({ a: z.string(), b: z.string().min(2) })),
          rules: proxy([{ check: async (value) => value !== 'AB' || 'Taken' }]),
          formRules: proxy([() => 'Closed']),
          behaviors: proxy([kit.uppercase(), kit.lookup(proxy(['AB', 'CD']))]),
        },
      );
      await type(named(form, 'a'), 'ab');
      leave();
      await form.validate();
      expect([paths(form), named(form, 'a').validationMessage]).to.eql([['', 'a', 'b'], 'Taken']);
    });

    it(`keeps an attached field working in ${kind}()`, async () => {
      const { input } = await mount('<input id="input" value="x">');
      const field = proxy(kit.attach(input, { type: 'integer' }));
      expect(codes(field)).to.eql(['type']);
      field.detach();
      expect(input.validity.valid).to.equal(true);
    });
  }

  const WRAPPERS = {
    'a hint': ['hint="Hint"', '<input name="a">', 'Hint'],
    'an error': ['required show-errors="always"', '<input name="a">', 'This field is required.'],
    'a mask and limits': [
      'hint="Hint" mask="99-99"',
      '<input name="a" value="1234" maxlength="5" pattern=".*">',
      'Hint',
    ],
    'a slot and a group': [
      '',
      '<b slot="hint">Hint</b><input type="radio" name="a"><input type="radio" name="a">',
      'Hint',
    ],
  };

  for (const [title, [attributes, children, description]] of Object.entries(WRAPPERS)) {
    it(`hydrates an upgraded wrapper with ${title}`, async () => {
      const markup = `<validated-form><form><validated-field id="w" label="Town" ${attributes}>${children}</validated-field></form></validated-form>`;
      const { app, w } = await mount(`<div id="app">${markup}</div>`);
      const { control, value } = w;
      expect(await errorsLogged(() => start(createSSRApp, app, markup))).to.eql([]);
      const copy = document.getElementById(control.getAttribute('aria-describedby'));
      expect([w.control === control, w.value, copy.textContent]).to.eql([true, value, description]);
      w.remove();
      expect(copy.isConnected).to.equal(false);
    });
  }
});
