import htmx from 'htmx.org';
import 'validated-elements/validated-form.js';
import 'validated-elements/validated-input.js';

const show = () => htmx.ajax('get', '/fragment', '#app');

addEventListener('rerender', show);
void show();
