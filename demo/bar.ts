const PAGES = [
  ['/', 'Home'],
  ...[
    'Checkout',
    'Customers',
    'Meeting',
    'Payment',
    'States',
    'Settings',
    'Plain',
    'Playground',
  ].map((name) => [`/demo/${name.toLowerCase()}/`, name]),
  ['/docs/', 'Manual'],
];

/** The header of every page. */
export const bar = (current: string): string => `<header class="bar">
  <a class="brand" href="/">validated-elements</a>
  <nav aria-label="Pages">${PAGES.map(([path, name]) => `<a href="${path}"${path === current ? ' aria-current="page"' : ''}>${name}</a>`).join(' ')}</nav>
</header>`;
