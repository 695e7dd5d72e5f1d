import { fireEvent, screen, waitFor, within } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { lookup } from 'validated-elements';
import {
  boolean,
  choice,
  email,
  fromJsonSchema,
  integer,
  list,
  model,
} from 'validated-elements/model';
import { button, field, plainForm, posted, REQUIRED, validatedForm } from './page.js';

const EMAIL =
  '<validated-input name="email" label="Email" type="email" required></validated-input>';
const NAME = '<validated-input name="name" label="Name" value="Ada"></validated-input>';
const SAVE = '<button>Save</button>';

describe('a field', () => {
  it.each([
    ['its attribute', EMAIL],
    [
      'a slot',
      '<validated-input name="email" required><b slot="label">Email</b></validated-input>',
    ],
    ['for', '<label for="e">Email</label><validated-input id="e" name="email"></validated-input>'],
    ['a label around it', '<label>Email <validated-input name="email"></validated-input></label>'],
    ['aria-label', '<validated-input name="email" aria-label="Email"></validated-input>'],
    [
      'aria-labelledby',
      '<p id="e">Email</p><validated-input name="email" aria-labelledby="e"></validated-input>',
    ],
    ['a wrapper', '<validated-field label="Email"><input name="email" required></validated-field>'],
  ])('is found by a label from %s', async (_, markup) => {
    const { form, user } = plainForm(markup);
    expect(screen.getByRole('textbox', { name: 'Email' })).toBe(field('Email'));
    await user.type(field('Email'), 'a@example.org');
    expect(posted(form)).toEqual([['email', 'a@example.org']]);
  });

  it('is found once by its placeholder and its text, and its element by a test id', () => {
    plainForm(
      '<validated-input data-testid="a" placeholder="Town" value="Rome"></validated-input>',
    );
    expect(screen.getByPlaceholderText('Town')).toBe(screen.getByDisplayValue('Rome'));
    expect(screen.getByTestId('a').value).toBe('Rome');
  });

  it.each([
    ['its own input', EMAIL],
    [
      'a wrapped input',
      '<validated-field label="Email"><input name="email" required></validated-field>',
    ],
  ])('shows the error of %s once, also after it has been announced', async (_, markup) => {
    const { user } = plainForm(markup);
    await user.type(field('Email'), 'a');
    await user.clear(field('Email'));
    await user.tab();
    await waitFor(() => expect(document.querySelector('[aria-live]')).toHaveTextContent(REQUIRED));
    expect(screen.getByText(/This field is required/)).toBeVisible();
    expect(field('Email')).toBeInvalid();
    expect(field('Email')).toBeRequired();
    expect(field('Email')).toHaveAccessibleDescription(REQUIRED);
    await user.type(field('Email'), 'a@example.org');
    expect(field('Email')).toBeValid();
    expect(screen.queryByText(REQUIRED)).toBeNull();
  });

  it('formats its text, posts its value, and can be edited again', async () => {
    const { form, user } = plainForm(
      '<validated-input name="n" label="Price" type="decimal" scale="2" lang="de"></validated-input>',
    );
    await user.type(field('Price'), '1234,5');
    await user.tab();
    expect(field('Price')).toHaveValue('1.234,5');
    await user.type(field('Price'), '{Backspace}7');
    expect(posted(form)).toEqual([['n', '1234.7']]);
  });

  it.each([
    ['<masked-input name="p" label="Phone" mask="(999) 999-9999"></masked-input>'],
    ['<validated-field label="Phone" mask="(999) 999-9999"><input name="p"></validated-field>'],
  ])('applies the mask of %s', async (markup) => {
    const { form, user } = plainForm(markup);
    await user.type(field('Phone'), '555x1234560{Backspace}7');
    expect(field('Phone')).toHaveValue('(555) 123-4567');
    await user.clear(field('Phone'));
    await user.paste('2025550123');
    expect(posted(form)).toEqual([['p', '(202) 555-0123']]);
  });

  it('takes part in the tab order', async () => {
    const { user } = plainForm(`${EMAIL}<input aria-label="Plain">${NAME}${SAVE}`);
    for (const next of [field('Email'), field('Plain'), field('Name'), button('Save')]) {
      await user.tab();
      expect(next).toHaveFocus();
    }
  });

  it('takes the focus from a click on its label or its element', async () => {
    const { user } = plainForm(
      `${NAME}<label for="t">Town</label><validated-input id="t"></validated-input>`,
    );
    await user.click(screen.getByText('Town'));
    expect(field('Town')).toHaveFocus();
    await user.type(document.querySelector('[name=name]'), 'm');
    expect(field('Name')).toHaveValue('Adam');
  });

  it('is the target of its events, and fires one change', async () => {
    const { form, user } = plainForm(NAME);
    const seen = [];
    for (const type of ['input', 'change']) {
      form.addEventListener(type, ({ target }) => seen.push([type, target.localName]));
    }
    form.firstChild.addEventListener('blur', ({ target }) => seen.push(['blur', target.localName]));
    await user.type(field('Name'), 'm{Tab}');
    expect(seen).toEqual([
      ['input', 'validated-input'],
      ['change', 'validated-input'],
      ['blur', 'validated-input'],
    ]);
  });

  it('works with fireEvent', () => {
    const { submitted } = plainForm(EMAIL + SAVE);
    fireEvent.click(button('Save'));
    expect(screen.getByText(REQUIRED)).toBeVisible();
    fireEvent.change(field('Email'), { target: { value: 'a@example.org' } });
    fireEvent.click(button('Save'));
    expect(submitted.mock.calls).toEqual([[[['email', 'a@example.org']]]]);
  });

  it('keeps its shadow root from the app', () => {
    const { form } = plainForm(EMAIL);
    field('Email').focus();
    expect(form.querySelectorAll('input')).toHaveLength(0);
    expect(document.activeElement.localName).toBe('validated-input');
    expect(field('Email').parentElement.parentElement).toBeNull();
    expect(document.activeElement.matches(':state(invalid):invalid:focus')).toBe(true);
    expect(document.activeElement.matches(':state(valid)')).toBe(false);
  });
});

describe('a plain form', () => {
  it.each([
    ['a click', (user) => user.click(screen.getByText('Save'))],
    ['Enter', (user) => user.type(field('Email'), '{Enter}')],
    ['requestSubmit()', (_, form) => form.requestSubmit()],
  ])('is blocked by a required field on %s', async (_, submit) => {
    const { form, submitted, user } = plainForm(`${EMAIL}<button><b>Save</b></button>`);
    await screen.findByLabelText('Email');
    await submit(user, form);
    expect(submitted).not.toHaveBeenCalled();
    expect(form.checkValidity()).toBe(false);
    expect(await screen.findByText(REQUIRED)).toBeVisible();
    expect(field('Email')).toHaveFocus();
    await user.keyboard('a@example.org');
    await submit(user, form);
    expect(submitted.mock.calls).toEqual([[[['email', 'a@example.org']]]]);
  });

  it.each(['stopPropagation', 'stopImmediatePropagation'])(
    'is blocked although a listener calls %s()',
    async (stop) => {
      const { submitted, user } = plainForm(EMAIL + SAVE);
      button('Save').addEventListener('click', (event) => event[stop]());
      await user.click(button('Save'));
      await user.type(field('Email'), 'a@example.org');
      expect(submitted).not.toHaveBeenCalled();
      await user.click(button('Save'));
      expect(submitted).toHaveBeenCalledOnce();
    },
  );

  it('is submitted unchecked by formnovalidate, and not at all by a prevented click', async () => {
    const { submitted, user } = plainForm(
      `${EMAIL}<button formnovalidate name="do" value="draft">Draft</button>`,
    );
    await user.click(button('Draft'));
    document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await user.click(button('Draft'));
    expect(submitted.mock.calls).toEqual([
      [
        [
          ['email', ''],
          ['do', 'draft'],
        ],
      ],
    ]);
  });

  it('neither checks nor posts what is disabled', async () => {
    const { form, submitted, user } = plainForm(`
      <validated-input name="off" label="Off" required disabled></validated-input>
      <fieldset disabled>${EMAIL}<input name="plain" required></fieldset>
      <select name="size" disabled><option>S</option></select>${NAME}${SAVE}`);
    await user.type(field('Email'), 'x');
    expect(field('Email')).toBeDisabled();
    expect(field('Email')).toHaveValue('');
    await user.click(button('Save'));
    expect(submitted.mock.calls).toEqual([[[['name', 'Ada']]]]);
    form.querySelector('fieldset').disabled = false;
    await user.type(field('Email'), 'x');
    expect(form.elements.email.text).toBe('x');
    expect(form.checkValidity()).toBe(false);
  });

  it('posts in tree order, with canonical values and with a field outside it', async () => {
    const { form, user } = plainForm(`<input name="a" value="1">${NAME}
      <validated-field label="Count" type="integer"><input name="count"></validated-field>
      <select name="s" multiple><option selected>x</option><option selected>y</option></select>`);
    form.id = 'f';
    form.insertAdjacentHTML(
      'afterend',
      '<validated-input form="f" name="z" value="2"></validated-input>',
    );
    await user.type(field('Count'), '1,000');
    expect(`${new URLSearchParams(posted(form))}`).toBe('a=1&name=Ada&count=1000&s=x&s=y&z=2');
    expect([...form.elements]).toEqual([...document.querySelectorAll('[name], validated-field')]);
  });

  it('opens the step of an invalid field', async () => {
    const { submitted, user } = plainForm(`<form-steps current="1">
      <section data-step="One">${EMAIL}</section><section data-step="Two">${SAVE}</section></form-steps>`);
    await user.click(button('Save'));
    expect(field('Email')).toHaveFocus();
    expect(submitted).not.toHaveBeenCalled();
  });

  it('resets its fields, unless the reset is prevented', async () => {
    const { form, user } = plainForm(
      `${NAME}<input aria-label="Plain" name="p"><button type="reset">Reset</button>`,
    );
    await user.type(field('Name'), 'm');
    await user.type(field('Plain'), 'x');
    form.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    await user.click(button('Reset'));
    expect(posted(form)).toEqual([
      ['name', 'Adam'],
      ['p', 'x'],
    ]);
    await user.click(button('Reset'));
    expect(posted(form)).toEqual([
      ['name', 'Ada'],
      ['p', ''],
    ]);
    await user.type(field('Name'), '!');
    expect(field('Name')).toHaveValue('Ada!');
  });
});

describe('<validated-form>', () => {
  it('sends wrapped and plain controls, once they are valid', async () => {
    const { form, sent, user } = validatedForm(`
      <validated-field label="Count" type="integer"><input name="count" required></validated-field>
      <validated-field label="Size"><select name="size" required><option value="">None</option><option>L</option></select></validated-field>
      <validated-field label="Terms"><input type="checkbox" name="terms" required></validated-field>
      <validated-field label="Post"><label><input type="radio" name="post" value="air" required> Air</label>
        <label><input type="radio" name="post" value="sea"> Sea</label></validated-field>
      <label>Note <textarea name="note" required></textarea></label>${SAVE}`);
    await user.click(button('Save'));
    for (const label of ['Count', 'Size', 'Terms', 'Note']) {
      expect(field(label)).toHaveAttribute('aria-invalid', 'true');
    }
    expect(field('Count')).toHaveFocus();
    await user.selectOptions(field('Size'), 'L');
    await user.click(field('Terms'));
    await user.click(
      within(screen.getByRole('radiogroup', { name: 'Post' })).getByLabelText('Sea'),
    );
    await user.type(field('Note'), 'Hi');
    expect(sent).not.toHaveBeenCalled();
    await user.type(field('Count'), '1,200{Enter}');
    expect(sent.mock.calls).toEqual([
      [{ count: 1200, size: 'L', terms: true, post: 'sea', note: 'Hi' }],
    ]);
    expect(`${new URLSearchParams(posted(form))}`).toBe(
      'count=1200&size=L&terms=on&post=sea&note=Hi',
    );
  });

  it('submits on Enter without a button, and shows the error of a server', async () => {
    const { sent, user } = validatedForm(EMAIL);
    sent.mockResolvedValue(Response.json({ errors: { email: ['Taken.'] } }, { status: 422 }));
    await user.type(field('Email'), 'a@example.org{Enter}');
    expect(await screen.findByText('Taken.')).toBeVisible();
    expect(sent.mock.calls).toEqual([[{ email: 'a@example.org' }]]);
  });

  it('checks a submit event that a test fires', async () => {
    const { form, sent } = validatedForm(EMAIL);
    fireEvent.submit(form);
    expect(await screen.findByText(REQUIRED)).toBeVisible();
    expect(sent).not.toHaveBeenCalled();
  });

  it('posts an uploaded file', async () => {
    const { form, user } = validatedForm(
      '<validated-field label="Photo"><input type="file" name="photo"></validated-field>',
    );
    await user.upload(field('Photo'), new File(['x'], 'me.png'));
    expect(new FormData(form).get('photo').name).toBe('me.png');
  });

  it('goes back to its data on a reset', async () => {
    const { host, user } = validatedForm(
      `${EMAIL}<input aria-label="Plain" name="p"><button type="reset">Reset</button>`,
    );
    host.data = { email: 'a@example.org', p: 'x' };
    await user.type(field('Email'), 'x');
    await user.type(field('Plain'), 'y');
    expect(host.data).toEqual({ email: 'a@example.orgx', p: 'xy' });
    await user.click(button('Reset'));
    expect(field('Email')).toHaveValue('a@example.org');
    expect(field('Plain')).toHaveValue('x');
    expect(host.dirty).toBe(false);
  });

  it('lists its errors in a summary, with links to the fields', async () => {
    const { user } = validatedForm(`<validation-summary></validation-summary>${EMAIL}${SAVE}`);
    await user.click(button('Save'));
    expect(screen.getByRole('group')).toHaveFocus();
    await user.click(screen.getByRole('link', { name: `Email: ${REQUIRED}` }));
    expect(field('Email')).toHaveFocus();
  });

  it('leaves out what a condition hides', async () => {
    const { form, sent, user } = validatedForm(`
      <validated-field label="Notify"><input type="checkbox" name="notify"></validated-field>
      <div data-show-when="notify">${EMAIL}</div>${SAVE}`);
    await user.click(button('Save'));
    expect(field('Email')).not.toBeVisible();
    expect(screen.queryByRole('textbox')).toBeNull();
    expect(posted(form)).toEqual([]);
    await user.click(field('Notify'));
    await user.click(button('Save'));
    expect(screen.getByText(REQUIRED)).toBeVisible();
    expect(sent.mock.calls).toEqual([[{ notify: false }]]);
  });

  it('adds and removes rows', async () => {
    const { form, sent, user } = validatedForm(`<field-list name="lines" min-items="1">
      <template><div data-testid="row">
        <validated-input name="item" label="Item" required></validated-input>
        <validated-field label="Count" type="integer"><input name="count" value="1"></validated-field>
        <button type="button" data-row-action="remove">Remove</button></div></template>
      <button type="button" data-row-action="add">Add</button></field-list>${SAVE}`);
    await user.type(field('Item'), 'Nail');
    await user.click(button('Add'));
    const [first, second] = screen.getAllByTestId('row').map((row) => within(row));
    await user.click(button('Save'));
    expect(second.getByText(REQUIRED)).toBeVisible();
    expect(first.queryByText(REQUIRED)).toBeNull();
    await user.type(second.getByLabelText('Item'), 'Bolt');
    await user.click(first.getByText('Remove'));
    await user.click(button('Save'));
    expect(sent.mock.calls).toEqual([[{ lines: [{ item: 'Bolt', count: 1 }] }]]);
    expect(posted(form)).toEqual([
      ['lines[0].item', 'Bolt'],
      ['lines[0].count', '1'],
    ]);
  });

  it('spreads a pasted block over rows', async () => {
    const { form, user } = validatedForm(`<field-list name="l" min-items="1"><template><p>
      <validated-input name="a" label="A"></validated-input><validated-input name="b" label="B"></validated-input>
      </p></template></field-list>`);
    await user.click(field('A'));
    await user.paste('1\t2\n3\t4');
    expect(posted(form).join(' ')).toBe('l[0].a,1 l[0].b,2 l[1].a,3 l[1].b,4');
  });

  it('shows one step at a time', async () => {
    const { sent, user } = validatedForm(`<form-steps>
      <section data-step="One">${EMAIL}<button type="button" data-step-action="next">Next</button></section>
      <section data-step="Two">${NAME}${SAVE}</section></form-steps>`);
    const first = field('Email');
    await user.click(button('Next'));
    expect(await screen.findByText(REQUIRED)).toBeVisible();
    expect(first).toHaveFocus();
    expect(screen.queryByLabelText('Name')).toBeNull();
    await user.type(first, 'a@example.org{Enter}');
    await user.type(await screen.findByLabelText('Name'), 'm');
    expect(first).not.toBeVisible();
    first.focus();
    expect(first).not.toHaveFocus();
    await user.click(button('Save'));
    expect(sent.mock.calls).toEqual([[{ email: 'a@example.org', name: 'Adam' }]]);
  });

  it.each([
    ['<validated-input id="t" name="town" label="Town"></validated-input>'],
    ['<validated-field id="t" label="Town"><input name="town"></validated-field>'],
  ])('picks from the lookup of %s', async (markup) => {
    const { sent, user } = validatedForm(markup + SAVE);
    const towns = [
      { value: 'ROM', label: 'Rome' },
      { value: 'RTM', label: 'Rotterdam' },
    ];
    document.getElementById('t').behaviors = [lookup(async () => towns, { strict: true })];
    expect(screen.queryByRole('listbox')).toBeNull();
    await user.type(screen.getByRole('combobox', { name: 'Town' }), 'R');
    await user.click(await screen.findByRole('option', { name: 'Rotterdam' }));
    expect(field('Town')).toHaveValue('Rotterdam');
    expect(screen.queryByRole('listbox')).toBeNull();
    await user.keyboard('{ArrowDown}');
    await screen.findByRole('option', { name: 'Rome', selected: true });
    await user.keyboard('{Enter}{Enter}');
    await waitFor(() => expect(sent.mock.calls).toEqual([[{ town: 'ROM' }]]));
  });

  it('closes its dialog after a save', async () => {
    const send = vi.fn();
    document.body.innerHTML = `<dialog><validated-form><form method="dialog">${NAME}${SAVE}</form></validated-form></dialog>`;
    document.querySelector('validated-form').send = send;
    document.querySelector('dialog').showModal();
    await userEvent.click(button('Save'));
    await waitFor(() => expect(field('Name')).not.toBeVisible());
    expect(send).toHaveBeenCalledOnce();
  });
});

describe('<model-form>', () => {
  it('draws a JSON Schema', async () => {
    const sent = vi.fn();
    const host = document.body.appendChild(document.createElement('model-form'));
    const tags = { type: 'array', items: { type: 'string' }, default: ['new'] };
    host.model = fromJsonSchema({
      type: 'object',
      properties: { age: { type: 'integer', minimum: 18 }, tags },
    });
    host.send = (data) => sent(data);
    await userEvent.type(field('Age'), '3{Enter}');
    expect(field('Age')).toHaveAccessibleDescription(/18/);
    await userEvent.type(field('Age'), '0{Enter}');
    expect(sent.mock.calls).toEqual([[{ age: 30, tags: ['new'] }]]);
  });

  it('draws, checks and sends a model', async () => {
    const user = userEvent.setup();
    const sent = vi.fn();
    const host = document.body.appendChild(document.createElement('model-form'));
    host.model = model({
      email: email({ required: true }),
      size: choice(['S', 'L']),
      news: boolean(),
      pets: list(model({ age: integer() })),
    });
    host.send = (data) => sent(data);
    await user.click(button('Save'));
    expect(field('Email')).toHaveAccessibleDescription(REQUIRED);
    await user.selectOptions(field('Size'), 'L');
    await user.click(field('News'));
    await user.click(button(/^Add/));
    await user.type(field(/Age/), '3');
    await user.type(field('Email'), 'a@example.org{Enter}');
    expect(sent.mock.calls).toEqual([
      [{ email: 'a@example.org', size: 'L', news: true, pets: [{ age: 3 }] }],
    ]);
  });
});
