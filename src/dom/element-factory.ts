export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/**
 * Returns a function that creates the described element. The function clones a template, since
 * clones share their attributes and so cost less to create and to style.
 */
export function elementFactory<Created extends Element = HTMLElement>(
  tag: string,
  attributes: Record<string, string>,
  content?: string | (() => Element),
  namespace = 'http://www.w3.org/1999/xhtml',
): () => Created {
  let template: Element | undefined;
  return () => {
    if (!template) {
      template = document.createElementNS(namespace, tag);
      for (const name in attributes) template.setAttribute(name, attributes[name]!);
      if (content) template.append(typeof content === 'string' ? content : content());
    }
    return template.cloneNode(true) as Created;
  };
}
