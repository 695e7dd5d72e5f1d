import { findInAncestors } from '../dom/tree.js';
import type { LiveForm } from './live-form.js';
import { FORM } from './symbols.js';

/** Returns the nearest `LiveForm` whose host is or contains `node`. */
export const formAt = (node: Node): LiveForm | undefined =>
  findInAncestors(node, (element) => (element as { [FORM]?: LiveForm })[FORM]);
