import { html, render } from 'lit';
import 'validated-elements';
import { load, saveTo, setSend, tell } from '../api.js';
import { Customer, type SavedCustomer } from './model.js';

const form = document.querySelector('model-form')!;
let customers: SavedCustomer[] = [];
let current: SavedCustomer | undefined;

function showList(): void {
  render(
    customers.map(
      (
        each,
      ) => html`<li><button aria-current=${each.id === current?.id} @click=${() => choose(each)}>
    <strong>${each.name}</strong> <span>${each.email}</span>
  </button></li>`,
    ),
    document.querySelector<HTMLElement>('#customers')!,
  );
}

/** Without a customer, the form starts a new one. */
function show(customer?: SavedCustomer): void {
  current = customer;
  form.readOnly = !!customer;
  form.data = structuredClone(customer);
  form.hidden = false;
  history.replaceState(null, '', `#${customer?.id ?? ''}`);
  showList();
}

function choose(customer?: SavedCustomer): void {
  const isBusy = form.dirty || form.submitting;
  tell(isBusy ? 'Save or cancel your changes first.' : '');
  if (!isBusy) show(customer);
}

async function refresh(id?: number): Promise<void> {
  const shown = form.data;
  customers = (await load<SavedCustomer[]>('/api/customers')) ?? customers;
  const customer = customers.find((each) => each.id === id) ?? customers[0];
  // While the list was loading, the person may have begun an edit or chosen another customer.
  if (customer && !form.dirty && form.data === shown) show(customer);
  else showList();
}

function showSavedCustomer(saved: SavedCustomer): void {
  const at = customers.findIndex(({ id }) => id === saved.id);
  customers = at < 0 ? [...customers, saved] : customers.with(at, saved);
  // An edit made during the save stays in the form, and its own save must name the new version.
  Object.assign(form.data!, { id: saved.id, version: saved.version });
  current = saved;
  if (form.dirty) showList();
  else show(saved);
  tell('Saved.');
}

form.model = Customer;
setSend(form, (data, context) => {
  const send = current ? saveTo(`/api/customers/${current.id}`, 'PUT') : saveTo('/api/customers');
  return send(data, context);
});
form.addEventListener('saved', ({ detail }) => showSavedCustomer(detail.result as SavedCustomer));
form.addEventListener('cancel', () => void refresh(current?.id));
document.querySelector('#new')!.addEventListener('click', () => choose());
void refresh(+location.hash.slice(1));
