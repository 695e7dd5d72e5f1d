/* global document, FormData */
const form = document.querySelector('#order');
const save = form.querySelector('button');

function updateSave() {
  save.disabled = !!form.querySelector('[data-invalid]');
}
form.addEventListener('invalid-changed', updateSave);
save.disabled = !form.checkValidity();

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const post = Object.fromEntries(new FormData(form));
  form.querySelector('output').value = JSON.stringify(post);
});
