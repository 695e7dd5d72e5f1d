import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { createElement as h, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { autosave } from '../../entries/behaviors.js';
import {
  ValidatedAnswers,
  ValidatedField,
  ValidatedForm,
  ValidatedInput,
} from '../../entries/react.js';
import { clear, click, codes, leave, mount, nextTask, press, type } from '../support/user.js';

let root;

async function render(App) {
  const { app } = await mount('<div id="app"></div>');
  root = createRoot(app);
  flushSync(() => root.render(h(App)));
  await nextFrame();
  return Object.fromEntries([...app.querySelectorAll('[id]')].map((each) => [each.id, each]));
}

const field = (props) => h(ValidatedInput, { id: 'f', name: 'n', label: 'Name', ...props });

const plainForm = (props, child) =>
  h('form', { id: 'form', ...props }, child, h('button', { id: 'save' }, 'Save'));

const FORMS = {
  'a plain form': plainForm,
  'a ValidatedForm': (props, child) => h(ValidatedForm, { id: 'v' }, plainForm(props, child)),
};

const actionInto = (posts) => async (data) => void posts.push(data.get('n'));

describe('React', () => {
  afterEach(() => root.unmount());

  it('keeps an inline autosave through renders, saves on unmounting, and lists the answers', async () => {
    const sent = [];
    const { f, answers } = await render(() => {
      const [data, setData] = useState({ n: null });
      const props = {
        data,
        behaviors: [autosave({ delay: 1e6 })],
        send: (values) => sent.push(values),
        onDataChanged: ({ currentTarget }) => setData({ ...currentTarget.data }),
      };
      return h(
        ValidatedForm,
        props,
        plainForm({}, field()),
        h(ValidatedAnswers, { id: 'answers' }),
      );
    });
    await type(f, 'Ada');
    await waitUntil(() => answers.shadowRoot.textContent.includes('Ada'));
    expect(sent).to.eql([]);
    root.unmount();
    expect(sent).to.eql([{ n: 'Ada' }]);
  });

  for (const [kind, inForm] of Object.entries(FORMS)) {
    describe(`in ${kind}`, () => {
      const CONTROLS = {
        'a field': (value, set) =>
          field({ value, onInput: ({ currentTarget }) => set(currentTarget.value) }),
        'a wrapped input': (value, set) =>
          h(
            ValidatedField,
            { label: 'Name' },
            h('input', { id: 'f', name: 'n', value, onChange: ({ target }) => set(target.value) }),
          ),
      };

      for (const [control, renderControl] of Object.entries(CONTROLS)) {
        it(`keeps the value of ${control} through form actions and a reset`, async () => {
          const posts = [];
          const { f, form } = await render(() =>
            inForm({ action: actionInto(posts) }, renderControl(...useState('Oslo'))),
          );
          let resets = 0;
          form.addEventListener('reset', () => resets++);
          await clear(f);
          await type(f, 'Bergen');
          for (const count of [1, 2]) {
            await press('Enter');
            await waitUntil(() => resets === count);
          }
          form.reset();
          await nextTask();
          expect([posts, f.value]).to.eql([['Bergen', 'Bergen'], 'Bergen']);
        });
      }

      for (const [how, finish] of [
        ['Enter', () => press('Enter')],
        ['a click', ({ save }) => click(save)],
      ]) {
        it(`does not submit a refused first key after ${how}`, async () => {
          const posts = [];
          const page = await render(() =>
            inForm({ action: actionInto(posts) }, field({ value: '12', onInput() {} })),
          );
          await type(page.f, 'x');
          await finish(page);
          await waitUntil(() => posts.length > 0);
          expect([posts, page.f.value]).to.eql([['12'], '12']);
        });
      }

      it('asks a replaced rule at the next submit, and not at a render', async () => {
        const [posts, asked] = [[], []];
        let setTaken;
        const { f, save } = await render(() => {
          const [taken, set] = useState('ann');
          setTaken = (name) => flushSync(() => set(name));
          const differs = async (name) => asked.push(taken) && (name !== taken || 'Taken');
          const rules = useMemo(() => [differs], [taken]);
          return inForm({ action: actionInto(posts) }, field({ rules, defaultValue: 'bob' }));
        });
        setTaken('bob');
        await nextFrame();
        expect(asked).to.eql(['ann']);
        await click(save);
        await waitUntil(() => f.invalid && !f.pending);
        setTaken('cy');
        expect([await f.validate(), await f.validate()]).to.eql([true, true]);
        expect([posts, asked]).to.eql([[], ['ann', 'bob', 'cy']]);
      });

      it('submits once although an inline rule causes a render', async () => {
        const posts = [];
        let asked = 0;
        const { save } = await render(() => {
          const [, setCount] = useState(0);
          const rules = [async () => void setCount(++asked)];
          return inForm({ action: actionInto(posts) }, field({ rules, defaultValue: 'bob' }));
        });
        await click(save);
        await waitUntil(() => posts.length > 0);
        expect([posts, asked]).to.eql([['bob'], 2]);
      });
    });
  }

  it('asks a form’s replaced rule, and aborts the one that is still running', async () => {
    const signals = [];
    let setLimit;
    const { v } = await render(() => {
      const [limit, set] = useState(0);
      setLimit = (next) => flushSync(() => set(next));
      const check = async ({ n }, { signal }) => {
        signals.push(signal);
        return limit === 0 ? new Promise(() => {}) : n.length <= limit;
      };
      return h(ValidatedForm, { id: 'v', rules: [check] }, field({ defaultValue: 'bob' }));
    });
    setLimit(2);
    expect([await v.validate(), codes(v), signals[0].aborted]).to.eql([false, ['custom'], true]);
    setLimit(3);
    expect(await v.validate()).to.equal(true);
  });

  for (const handler of ['onChange', 'onBlur', 'onFocus']) {
    it(`keeps the edit of a field whose app has only ${handler}`, async () => {
      const { f } = await render(() => {
        const [value, set] = useState('');
        return field({ value, [handler]: ({ currentTarget }) => set(currentTarget.value) });
      });
      await type(f, 'ab');
      leave();
      await nextFrame();
      expect(f.value).to.equal('ab');
    });
  }

  it('keeps an edit on leaving once the app’s store has answered late', async () => {
    let answer;
    const { f } = await render(() => {
      const [value, set] = useState('');
      answer = (next) => flushSync(() => set(next));
      return field({ value, onInput() {} });
    });
    await type(f, 'ab');
    answer('a');
    leave();
    await nextFrame();
    expect(f.value).to.equal('ab');
  });
});
