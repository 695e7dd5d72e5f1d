import { html, nothing, type TemplateResult } from 'lit';
import { lookup, type SendContext, type ValidatedInput } from 'validated-elements';
import { resultOf, setSend, showSaved, tell, withTimeLimit } from '../api.js';
import { COUNTRIES } from './countries.js';
import { Checkout } from './model.js';
import { totalOf, type Priced } from './total.js';

interface Placed {
  id: number;
  name: string;
  company: string | null;
  total: string;
  cardEnding: string;
  fileName: string | null;
}

const form = document.querySelector('validated-form')!;
const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

/** `format` keeps every digit of a string. */
const inDollars = (amount: string): string => dollars.format(amount as `${number}`);

function showTotal(): void {
  const { lines = [] } = form.data as { lines?: Priced[] };
  const total = inDollars(totalOf(lines));
  for (const each of document.querySelectorAll('.total')) each.textContent = total;
}

function describeOrder(order: Placed): [string, TemplateResult] {
  const { id, name, company, total, cardEnding, fileName } = order;
  const link = html` · <a href="/api/checkouts/${id}/file">${fileName}</a>`;
  return [
    `No. ${id}, ${company ?? name}`,
    html`${inDollars(total)}, card ending ${cardEnding}${fileName ? link : nothing}`,
  ];
}

const showOrders = (): Promise<void> => showSaved('/api/checkouts', describeOrder);

function startOrder(): void {
  form.data = { buyer: 'person', lines: [{ item: 'Notebook', qty: 2, price: '4.50' }] };
  showTotal();
}

/**
 * This route takes only form posts, and `sendTo` would send JSON for an order without a file. A
 * `send` of your own must pass the key on, or a retry places a second order.
 */
async function pay(_: object, { formData, idempotencyKey, signal }: SendContext): Promise<unknown> {
  const response = await fetch('/api/checkouts', {
    method: 'POST',
    headers: {
      'idempotency-key': `"${idempotencyKey}"`,
      'accept-language': document.documentElement.lang,
    },
    body: formData,
    signal: withTimeLimit(signal),
  });
  return resultOf(response);
}

function confirm({ id, total }: Placed): void {
  // Whatever was typed during the save stays.
  if (!form.dirty) {
    startOrder();
    form.querySelector('form-steps')!.current = 0;
  }
  tell(`Order no. ${id} is placed, for ${inDollars(total)}.`);
  void showOrders();
}

form.querySelector<ValidatedInput>('[name=country]')!.behaviors = [
  lookup(COUNTRIES, { strict: true }),
];
form.model = Checkout;
setSend(form, pay, () => 'Placing the order…');
form.addEventListener('data-changed', showTotal);
form.addEventListener('step-changed', () => tell(''));
form.addEventListener('saved', ({ detail }) => confirm(detail.result as Placed));
startOrder();
void showOrders();

const CELLS = 'Fountain pen\t3\t$24.00\nInk, blue\t12\t6.75\nDesk\t1\t1,249.00\n';

document.querySelector('#copy-cells')!.addEventListener('click', () => {
  navigator.clipboard.writeText(CELLS).then(
    () => tell('Three lines are copied. Paste them into an Item field.'),
    () => tell('The browser did not allow copying.'),
  );
});
