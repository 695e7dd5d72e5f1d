import { date, decimal, integer, list, model, text } from 'validated-elements';

const Line = model({
  item: text({ required: true }),
  qty: integer(),
  price: decimal(),
  due: date(),
});
const Order = model({ lines: list(Line) });

/** Makes `window.fill`, which mounts the markup with that many rows, and `window.countRows`. */
export function mountsRows(markup) {
  window.countRows = () => window.form.data.lines.length;
  window.fill = (length) => {
    const main = document.querySelector('main');
    const line = (_, at) => ({ item: `Item ${at}`, qty: at, price: '12.50', due: '2027-03-01' });
    main.innerHTML = markup;
    window.form = Object.assign(main.firstChild, {
      model: Order,
      data: { lines: Array.from({ length }, line) },
    });
  };
}
