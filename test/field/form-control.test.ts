// One suite for every way of making a field.
import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { attach, mask } from '../../entries/index.js';
import { attributeNameOf } from '../../components/option-decorators.js';
import {
  autofill,
  clear,
  click,
  codes,
  focused,
  inputOf,
  leave,
  mount,
  paste,
  press,
  record,
  select,
  type,
} from '../support/user.js';

const asAttributes = (options) =>
  Object.entries(options)
    .map(([name, value]) => `${attributeNameOf(name)}="${value === true ? '' : value}"`)
    .join(' ');

const element = (tag, extra = '') => ({
  markup: (options) => `<${tag} id="host" name="f" ${extra} ${asAttributes(options)}></${tag}>`,
  start: (host) => host,
});

const native = (behaviors) => ({
  markup: ({ value = '' }) => `<input id="host" name="f" value="${value}">`,
  start: (host, options) => attach(host, { ...options, value: undefined, behaviors }),
});

// The mask takes one to four digits, so that the same keys suit every subject.
const SUBJECTS = {
  '<validated-input>': element('validated-input'),
  '<masked-input>': element('masked-input', 'mask="9[9][9][9]"'),
  'attach()': native([]),
  'attach() with a mask': native([mask('9[9][9][9]')]),
};

for (const [name, subject] of Object.entries(SUBJECTS)) {
  async function setUp(
    options = {},
    around = (field) =>
      `<form id="form">${field}<button id="save" name="go" value="1">Save</button></form>`,
  ) {
    const page = await mount(around(subject.markup(options)));
    const field = subject.start(page.host, options);
    await nextFrame();
    return { ...page, field };
  }
  const states = (host) =>
    host
      .getAttributeNames()
      .filter((each) => each.startsWith('data-') && each !== 'data-empty')
      .map((each) => each.slice(5))
      .sort()
      .join(' ');

  describe(`${name} as a form control`, () => {
    it('submits its canonical value on Enter, with the default button', async () => {
      const { host, submits } = await setUp({ type: 'integer' });
      await type(host, '0042');
      await press('Enter');
      expect(submits).to.eql([{ f: '42', go: '1' }]);
    });

    it('blocks an invalid submit, shows why and takes the focus', async () => {
      const { host, save, submits } = await setUp({ required: true });
      expect(states(host)).to.equal('invalid');
      await click(save);
      await waitUntil(() => focused() === inputOf(host));
      expect([submits, states(host)]).to.eql([[], 'invalid user-invalid']);
    });

    it('shows errors for requestSubmit(), but not for checkValidity()', async () => {
      const { host, form } = await setUp({ required: true });
      expect([form.checkValidity(), states(host)]).to.eql([false, 'invalid']);
      await nextFrame();
      form.requestSubmit();
      await waitUntil(() => states(host) === 'invalid user-invalid');
    });

    it('submits on Enter without a button only if it is the form’s only field', async () => {
      const { host, form, submits } = await setUp({}, (field) => `<form id="form">${field}</form>`);
      await type(host, '1');
      await press('Enter');
      form.append(document.createElement('input'));
      await press('Enter');
      expect(submits).to.eql([{ f: '1' }]);
    });

    it('does not submit if the button is disabled or the key event is cancelled', async () => {
      const { host, form, save, submits } = await setUp();
      save.disabled = true;
      await type(host, '1');
      await press('Enter');
      save.disabled = false;
      for (const key of ['keypress', 'keydown']) {
        form.addEventListener(key, (event) => event.preventDefault(), { once: true });
        await press('Enter');
      }
      expect(submits).to.eql([]);
    });

    it('belongs to the form that its form attribute names', async () => {
      const { host, form, field } = await setUp(
        { type: 'integer' },
        (each) => `<form id="form"></form>${each.replace('id="host"', 'id="host" form="form"')}`,
      );
      await type(host, '07');
      expect(field.form).to.equal(form);
      expect([...new FormData(form)]).to.eql([['f', '7']]);
    });

    it('resets to its default, and hides its errors again', async () => {
      const { host, form, field } = await setUp({ type: 'integer', value: '5', min: 3 });
      await clear(host);
      await type(host, '1');
      leave();
      expect(states(host)).to.equal('dirty invalid user-invalid');
      form.reset();
      expect([field.value, states(host)]).to.eql(['5', 'valid']);
      await waitUntil(() => inputOf(host).value === '5');
    });

    it('keeps its text when a reset is cancelled', async () => {
      const { host, form, field } = await setUp();
      await type(host, '12');
      addEventListener('reset', (event) => event.preventDefault(), { once: true });
      form.reset();
      expect(field.value).to.equal('12');
    });

    it('is neither validated nor submitted while a fieldset disables it', async () => {
      const { host, form, set, field } = await setUp(
        { required: true },
        (each) => `<form id="form"><fieldset id="set" disabled>${each}</fieldset></form>`,
      );
      expect([
        form.checkValidity(),
        field.invalid,
        [...new FormData(form)],
        inputOf(host).matches(':disabled'),
      ]).to.eql([true, false, [], true]);
      set.disabled = false;
      await waitUntil(() => field.invalid);
    });

    it('is submitted but neither edited nor validated while read-only', async () => {
      const { host, form, field } = await setUp({ readOnly: true, value: '1', minLength: 2 });
      await type(host, '2');
      expect([field.value, form.checkValidity(), [...new FormData(form)]]).to.eql([
        '1',
        true,
        [['f', '1']],
      ]);
    });

    it('takes the focus from an outside label, and is one stop for Tab', async () => {
      const { host, label, away } = await setUp(
        {},
        (field) => `<label id="label" for="host">Town</label>${field}`,
      );
      await click(label);
      expect(focused()).to.equal(inputOf(host));
      await press('Tab');
      expect(focused()).to.equal(away);
    });

    it('fires input for each edit and change once, with the value current', async () => {
      const { host, form, field } = await setUp({ type: 'integer' });
      const [inputs, changes] = ['input', 'change'].map((event) =>
        record(form, event, () => field.value),
      );
      await type(host, '12');
      await press('Enter');
      await type(host, '34');
      leave();
      expect([inputs, changes]).to.eql([
        ['1', '12', '123', '1234'],
        ['12', '1234'],
      ]);
    });

    it('fires no input for a value from code, and no change for a reverted edit', async () => {
      const { host, form, field } = await setUp();
      const [inputs, changes] = ['input', 'change'].map((event) => record(form, event));
      field.value = '12';
      expect(inputs).to.eql([]);
      select(host, 2);
      await press('3', 'Backspace');
      leave();
      expect(changes).to.eql([]);
    });

    it('fires invalid-changed only when validity changes, and errors-changed only for new errors', async () => {
      const { host, root } = await setUp({ minLength: 3 });
      const flips = record(root, 'invalid-changed');
      const lists = record(root, 'errors-changed', ({ detail }) => codes(detail));
      await type(host, '1234');
      expect([flips, lists]).to.eql([
        [true, false],
        [['minlength'], []],
      ]);
    });

    it('fires input before invalid-changed', async () => {
      const { host } = await setUp({ minLength: 3 });
      const heard = [];
      for (const event of ['invalid-changed', 'input']) {
        host.addEventListener(event, () => heard.push(event));
      }
      await type(host, '1');
      expect(heard).to.eql(['input', 'invalid-changed']);
    });

    it('shows an error on leaving, and from then on at each key', async () => {
      const { host } = await setUp({ minLength: 2 });
      await type(host, '1');
      expect(states(host)).to.equal('dirty invalid');
      leave();
      expect([states(host), inputOf(host).ariaInvalid]).to.eql([
        'dirty invalid user-invalid',
        'true',
      ]);
      select(host, 1);
      await press('2');
      expect(states(host)).to.equal('dirty user-valid valid');
      await press('Backspace');
      expect(states(host)).to.equal('dirty invalid user-invalid');
    });

    it('shows no error when the user only tabs through', async () => {
      const { host } = await setUp({ required: true });
      select(host, 0);
      await press('Tab');
      expect(states(host)).to.equal('invalid');
    });

    it('is validated at once when code sets the value, with the nearest native flag', async () => {
      const { field, form } = await setUp({ type: 'integer', max: 9 });
      field.value = '10';
      expect([
        field.invalid,
        field.validity.rangeOverflow,
        field.typedValue,
        form.checkValidity(),
      ]).to.eql([true, true, 10, false]);
      field.max = 10;
      expect([field.invalid, field.validity.valid, field.checkValidity()]).to.eql([
        false,
        true,
        true,
      ]);
    });

    it('holds a custom validity until it is cleared', async () => {
      const { host, field, form } = await setUp();
      field.setCustomValidity('No');
      await type(host, '1');
      expect([codes(field), field.validationMessage, form.checkValidity()]).to.eql([
        ['custom'],
        'No',
        false,
      ]);
      field.setCustomValidity('');
      expect(await field.validate()).to.equal(true);
    });

    it('takes a paste and autofill', async () => {
      const { host, form, field } = await setUp();
      await paste(host, '12');
      expect(field.value).to.equal('12');
      leave();
      const changes = record(form, 'change', () => field.value);
      autofill(host, '345');
      expect([field.value, changes]).to.eql(['345', ['345']]);
    });

    it('keeps text and caret when code assigns its current value', async () => {
      const { host, field } = await setUp({ type: 'integer' });
      host.addEventListener('input', () => Object.assign(field, { value: field.value }));
      await type(host, '007');
      await press('ArrowLeft', '5');
      expect([field.text, inputOf(host).selectionStart]).to.eql(['0057', 3]);
    });

    it('checks equals against another control of its form', async () => {
      const { host, other, field } = await setUp(
        { equals: 'other' },
        (each) =>
          `<form><label>PIN <input id="other" name="other" value="1"></label>${each}</form>`,
      );
      await type(host, '12');
      expect(field.validationMessage).to.equal('This must match PIN.');
      select(other, 1);
      await press('2');
      expect(field.invalid).to.equal(false);
    });

    it('runs the app’s rules, and shows a warning without blocking', async () => {
      const { host, field, submits } = await setUp({ type: 'integer' });
      field.rules = [
        (value) => (value % 2 ? 'Even only' : undefined),
        { check: (value) => (value > 10 ? 'Large' : undefined), severity: 'warning' },
      ];
      await type(host, '1');
      expect(field.errors).to.eql([{ path: 'f', code: 'custom', message: 'Even only' }]);
      await press('2', 'Enter');
      expect([field.warnings.length, host.hasAttribute('data-warning'), submits.length]).to.eql([
        1,
        true,
        1,
      ]);
    });
  });
}
