// The same table with no kit: the browser's own inputs, and a Remove button that renumbers the names.
const main = document.querySelector('main');

const cell = (at, [name, value]) =>
  `<td><input name="lines[${at}].${name}" aria-label="${name}" value="${value}"></td>`;

function row(_, at) {
  const line = { item: `Item ${at}`, qty: at, price: '12.50', due: '2027-03-01' };
  const cells = Object.entries(line).map((entry) => cell(at, entry));
  return `<tr>${cells.join('')}<td><button type="button" data-row-action="remove">Remove</button></td></tr>`;
}

main.addEventListener('click', ({ target }) => {
  if (!target.matches('button')) return;
  target.closest('tr').remove();
  main.querySelectorAll('tr').forEach((each, at) => {
    for (const input of each.querySelectorAll('input')) {
      input.name = input.name.replace(/\d+/, at);
    }
  });
});

window.fill = (length) => {
  main.innerHTML = `<form><table>${Array.from({ length }, row).join('')}</table></form>`;
};

window.countRows = () => main.querySelectorAll('tr').length;
