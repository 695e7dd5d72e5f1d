import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { expect, it, vi } from 'vitest';
import { email, model } from 'validated-elements/model';
import {
  FieldList,
  FormSteps,
  MaskedInput,
  ModelForm,
  ValidatedField,
  ValidatedForm,
  ValidatedInput,
  ValidationSummary,
} from 'validated-elements/react';
import { button, field, REQUIRED } from './page.js';

it('controls a value, and reports events to props', async () => {
  const onBlur = vi.fn();
  function Code() {
    const [code, setCode] = useState('');
    const [invalid, setInvalid] = useState(false);
    return (
      <>
        <ValidatedInput
          label="Code"
          required
          value={code}
          onBlur={({ target }) => onBlur(target.localName)}
          onInput={({ target }) => setCode(target.value.toUpperCase())}
          onInvalidChanged={({ detail }) => setInvalid(detail.value)}
        />
        <button disabled={invalid}>Save</button>
      </>
    );
  }
  const user = userEvent.setup();
  render(<Code />);
  await waitFor(() => expect(button('Save')).toBeDisabled());
  await user.type(field('Code'), 'abc');
  expect(field('Code')).toHaveValue('ABC');
  await user.tab();
  expect(button('Save')).toHaveFocus();
  expect(onBlur.mock.calls).toEqual([['validated-input']]);
});

it('passes the form data to an action, once it is valid', async () => {
  const user = userEvent.setup();
  const action = vi.fn();
  render(
    <form action={(data) => action([...data])}>
      <ValidatedInput name="count" label="Count" type="integer" required />
      <button>Save</button>
    </form>,
  );
  await user.click(button('Save'));
  expect(screen.getByText(REQUIRED)).toBeVisible();
  await user.type(field('Count'), '1,200{Enter}');
  expect(action.mock.calls).toEqual([[[['count', '1200']]]]);
});

it('sends a form with steps, a mask, a wrapper and rows', async () => {
  const user = userEvent.setup();
  const sent = vi.fn();
  render(
    <ValidatedForm send={(data) => sent(data)}>
      <form>
        <ValidationSummary />
        <FormSteps>
          <section data-step="One">
            <MaskedInput name="code" label="Code" mask="99-99" required />
            <ValidatedField label="Terms">
              <input type="checkbox" name="terms" />
            </ValidatedField>
            <button type="button" data-step-action="next">
              Next
            </button>
          </section>
          <section data-step="Two">
            <FieldList name="tags" minItems={1}>
              <template>
                <ValidatedInput label="Tag" />
              </template>
            </FieldList>
            <button>Save</button>
          </section>
        </FormSteps>
      </form>
    </ValidatedForm>,
  );
  await user.click(field('Terms'));
  await user.click(button('Next'));
  expect(await screen.findByRole('link', { name: `Code: ${REQUIRED}` })).toBeVisible();
  await user.type(field('Code'), '1234{Enter}');
  await user.type(await screen.findByLabelText('Tag'), 'new');
  await user.click(button('Save'));
  expect(sent.mock.calls).toEqual([[{ code: '12-34', terms: true, tags: ['new'] }]]);
});

it('sends a model form', async () => {
  const sent = vi.fn();
  render(<ModelForm model={model({ email: email() })} send={(data) => sent(data)} />);
  await userEvent.type(field('Email'), 'a@example.org{Enter}');
  expect(sent.mock.calls).toEqual([[{ email: 'a@example.org' }]]);
});
