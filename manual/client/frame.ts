// Runs in the page of each example. It stands in for a server, and fits the frame to the page.

function showRequest(line: string, body: unknown): void {
  const output = document.querySelector('#request') ?? document.createElement('pre');
  const isFormData = body instanceof FormData || body instanceof URLSearchParams;
  const lines = isFormData
    ? Array.from(body, ([name, value]) => `${name}=${value instanceof File ? value.name : value}`)
    : [body];
  Object.assign(output, { id: 'request', role: 'status' });
  output.textContent = [`No server runs here. It would get ${line}`, ...lines].join('\n');
  document.body.append(output);
}

window.fetch = (url, { method = 'GET', body } = {}) => {
  if (method === 'GET') return Promise.resolve(Response.json([]));
  showRequest(`${method} ${url instanceof Request ? url.url : url.toString()}`, body);
  const isJson = typeof body === 'string' && body.startsWith('{');
  return Promise.resolve(Response.json({ id: 1, ...(isJson && (JSON.parse(body) as object)) }));
};

addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if (event.defaultPrevented || form.method === 'dialog') return;
  event.preventDefault();
  showRequest('this form:', new FormData(form, event.submitter));
});

new ResizeObserver(() => {
  const frame = frameElement as HTMLElement | null;
  // An open list of suggestions is a popover, which needs room below its field.
  const room = document.querySelector('[behaviors*=lookup], [list]') ? 160 : 0;
  if (frame) frame.style.height = `${Math.ceil(document.body.offsetHeight) + room}px`;
}).observe(document.body);
