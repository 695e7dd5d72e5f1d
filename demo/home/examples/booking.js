/* global document, Response, setTimeout */
const form = document.querySelector('#booking');

form.data = { user: { name: 'grace' }, seats: 2, children: 0 };

const needsAdult = {
  message: 'Children need an adult with them.',
  paths: ['children'],
};
form.rules = [({ seats, children }) => (children < seats ? undefined : needsAdult)];

async function isFree(name) {
  await new Promise((done) => setTimeout(done, 500));
  if (name.toLowerCase() === 'ada') return 'That name is taken.';
}
form.querySelector('validated-input').rules = [{ check: isFree, debounce: 300 }];

form.send = ({ seats }) => {
  const errors = { Seats: ['Only 8 seats are left.'] };
  if (seats > 8) return Response.json({ errors }, { status: 422 });
};
