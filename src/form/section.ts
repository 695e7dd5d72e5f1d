import { isInside } from '../dom/tree.js';
import { liveFieldOf } from '../field/live-field.js';
import { canonicalPath, isWithin } from '../model/path.js';
import type { Section } from '../state/form/form-state.js';
import type { Members } from '../state/form/members.js';

function sectionAtPath(members: Members, scopePath: string): Section {
  const parent = canonicalPath(scopePath);
  const holds = (path: string): boolean => isWithin(canonicalPath(path), parent);
  return { members: [...members.all].filter(({ field }) => holds(field.path)), holds };
}

function sectionInElement(members: Members, element: Element): Section {
  const all = [...members.all];
  const inside = new Set(all.filter(({ field }) => isInside(liveFieldOf(field).host, element)));
  const named = [element, ...element.querySelectorAll('[name]')];

  /**
   * A group or list is in the section if all its fields are. If it has no fields, it is in the
   * section if its element is.
   */
  function holds(path: string): boolean {
    const within = all.filter((member) => isWithin(member.node?.path ?? '', path));
    if (within.length > 0) return !!path && within.every((member) => inside.has(member));
    return named.some((each) => canonicalPath(each.getAttribute('name') ?? '') === path && !!path);
  }
  return { members: [...inside], holds };
}

/** Returns the part of a form that lies at or below a path, or inside an element. */
export function sectionOf(members: Members, scope: Element | string): Section {
  if (typeof scope === 'string') return sectionAtPath(members, scope);
  if (scope instanceof Element) return sectionInElement(members, scope);
  throw new TypeError('validate() takes an element, a path, or nothing.');
}
