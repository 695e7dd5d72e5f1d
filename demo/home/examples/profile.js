/* global document, setTimeout */
const form = document.querySelector('#profile');
const [stored, unsaved] = form.querySelectorAll('dd');
const status = form.querySelector('output');

form.data = { town: 'Oslo' };

// With a real server, this is:
// form.send = sendTo('/profile', { method: 'PUT' });
form.send = async ({ town }) => {
  status.value = 'Saving…';
  await new Promise((done) => setTimeout(done, 2000));
  status.value = '';
  stored.textContent = town;
};

form.watch(() => {
  const edits = form.changes.map(({ to }) => JSON.stringify(to));
  unsaved.textContent = edits.join() || 'nothing';
});
