import 'validated-elements';
import { saveTo, setSend, showSaved, startNextWhenSaved, tell } from '../api.js';
import { Payment } from './model.js';

const form = document.querySelector('validated-form')!;

const showPayments = (): Promise<void> =>
  showSaved<{ amount: string; payer: string; iban: string }>(
    '/api/payments',
    ({ amount, payer, iban }) => [
      `${(+amount).toLocaleString('en-US', { style: 'currency', currency: 'EUR' })} to ${iban}`,
      `from ${payer}`,
    ],
  );

// American Express numbers have 15 digits.
document.querySelector('masked-input')!.mask = (entered) =>
  /^3[47]/.test(entered) ? '9999 999999 99999' : '9999 9999 9999 9999[ 999]';
form.model = Payment;
form.data = {};
setSend(form, saveTo('/api/payments'));
startNextWhenSaved(form, () => {
  tell('Paid.');
  void showPayments();
});
void showPayments();
