import 'validated-elements';
import { showSpecimen } from './specimen.js';

document.querySelectorAll('.specimen').forEach(showSpecimen);

const order = document.querySelector<HTMLFormElement>('#order')!;
const save = order.querySelector('button')!;

// A plain form, whose Save button follows its fields.
order.addEventListener('invalid-changed', () => (save.disabled = !!order.querySelector('[data-invalid]')));
save.disabled = !order.checkValidity();

order.addEventListener('submit', (event) => {
  event.preventDefault();
  order.querySelector('output')!.value = JSON.stringify(Object.fromEntries(new FormData(order)));
});

const language = document.querySelector<HTMLSelectElement>('#language')!;
language.addEventListener('change', () => {
  const types = document.querySelector<HTMLElement>('#localised')!;
  for (const field of types.querySelectorAll('validated-input')) {
    field.lang = language.value;
    field.dir = language.value.startsWith('ar') ? 'rtl' : 'ltr';
  }
});
