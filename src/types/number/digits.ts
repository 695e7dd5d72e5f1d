// Parses digits with group marks and a decimal mark into an exact decimal string.
import type { Parsed, Unreadable } from '../field-type.js';
import { toDecimal } from './exact.js';
import type { NumberStyle } from './style.js';

/**
 * The Arabic decimal mark. It is never a group mark, so the parser also substitutes it for any mark
 * that is known to be a decimal mark.
 */
export const SURE_MARK = '٫';

const GROUP_MARK = /[., '’‘ʼ٬،]/;

export const doubtfulMark = (mark: string): Unreadable => ({ key: 'type.mark', params: { mark } });

/** Removes the group marks from a whole number. Returns undefined if the grouping is invalid. */
function ungroup(whole: string, style: NumberStyle): string | undefined {
  const mark = GROUP_MARK.exec(whole)?.[0];
  if (!mark) return whole;
  const groups = whole.split(mark);
  const [first, ...middle] = groups.map((group) => group.length);
  const last = middle.pop();
  const fits = (size: number): boolean => first! <= size && middle.every((each) => each === size);
  const legal = /^[1-9]/.test(whole) && last === 3 && (fits(3) || fits(style.size));
  return legal ? groups.join('') : undefined;
}

function joinDecimal(whole: string | undefined, fraction: string): string | undefined {
  const onlyDigits = whole !== undefined && !/\D/.test(whole + fraction);
  return onlyDigits ? toDecimal(`${whole}.${fraction}`) : undefined;
}

export function readDigits(body: string, style: NumberStyle): Parsed {
  const at = Math.max(body.lastIndexOf('.'), body.lastIndexOf(','), body.lastIndexOf(SURE_MARK));
  const mark = body[at];
  const head = body.slice(0, at);
  const tail = body.slice(at + 1);
  if (!mark || head.includes(mark)) return joinDecimal(ungroup(body, style), '');

  const isNotLocalDecimal = mark !== style.decimal && mark !== SURE_MARK;
  const mayBeGroupMark = isNotLocalDecimal && !/[.,٬]/.test(head) && /[1-9]/.test(head);
  // East Asia also counts in groups of four.
  if (mayBeGroupMark && /^\d{4}$/.test(tail) && /^(ja|ko|zh)$/.test(style.language)) {
    return doubtfulMark(mark);
  }
  if (!mayBeGroupMark || !/^\d{3}$/.test(tail)) return joinDecimal(ungroup(head, style), tail);

  const grouped = mark === style.group ? joinDecimal(ungroup(body, style), '') : undefined;
  return grouped ?? (/[^\d .,'’]/.test(body) ? undefined : doubtfulMark(mark));
}
