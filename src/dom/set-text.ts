/**
 * Sets a node's text. It reuses the text node, since a new one would split the user's undo step in
 * Chromium. It keeps no reference to that node, which a page translator replaces with an element.
 */
export function setText(node: Node | undefined, text = ''): void {
  if (!node || node.textContent === text) return;
  const { firstChild, lastChild } = node;
  const target = firstChild instanceof Text && firstChild === lastChild ? firstChild : node;
  target.textContent = text;
}
