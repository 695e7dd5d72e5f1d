import { screen } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { vi } from 'vitest';
import 'validated-elements';

export const REQUIRED = 'This field is required.';

export const field = (label) => screen.getByLabelText(label);
export const button = (name) => screen.getByRole('button', { name });
export const posted = (form) => [...new FormData(form)];

/** Shows the markup in a plain form. `submitted` gets what each submit would have posted. */
export function plainForm(markup) {
  document.body.innerHTML = `<form>${markup}</form>`;
  const form = document.querySelector('form');
  const submitted = vi.fn();
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted([...new FormData(form, event.submitter)]);
  });
  return { form, submitted, user: userEvent.setup() };
}

/** Shows the markup in a `<validated-form>`. `sent` gets the data of each save. */
export function validatedForm(markup) {
  document.body.innerHTML = `<validated-form><form>${markup}</form></validated-form>`;
  const host = document.querySelector('validated-form');
  const sent = vi.fn();
  host.send = (data) => sent(data);
  return { host, form: host.querySelector('form'), sent, user: userEvent.setup() };
}
