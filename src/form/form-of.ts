import { findInAncestors } from '../dom/tree.js';
import type { LiveForm } from './live-form.js';
import { FORM } from './symbols.js';

/** The form that gathers what is at this node. */
export const formAt = (node: Node): LiveForm | undefined =>
  findInAncestors(node, (element) => (element as { [FORM]?: LiveForm })[FORM]);
