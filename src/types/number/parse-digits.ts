// Parses digits with group marks and a decimal mark into an exact decimal string.
import type { ParseResult, Unreadable } from '../field-type.js';
import { toDecimal } from './decimal-math.js';
import type { NumberStyle } from './number-style.js';

/**
 * The Arabic decimal mark. It is never a group mark, so the parser also substitutes it for any mark
 * that is known to be a decimal mark.
 */
export const CERTAIN_DECIMAL_MARK = '٫';

const GROUP_MARK = /[., '’‘ʼ٬،]/;

export const ambiguousMark = (mark: string): Unreadable => ({ key: 'type.mark', params: { mark } });

/** Removes the group marks from a whole number. Returns undefined if the grouping is invalid. */
function ungroup(whole: string, style: NumberStyle): string | undefined {
  const mark = GROUP_MARK.exec(whole)?.[0];
  if (!mark) return whole;
  const groups = whole.split(mark);
  const [first, ...middle] = groups.map((group) => group.length);
  const last = middle.pop();
  const fits = (size: number): boolean => first! <= size && middle.every((each) => each === size);
  const legal = /^[1-9]/.test(whole) && last === 3 && (fits(3) || fits(style.groupSize));
  return legal ? groups.join('') : undefined;
}

function joinDecimal(whole: string | undefined, fraction: string): string | undefined {
  const onlyDigits = whole !== undefined && !/\D/.test(whole + fraction);
  return onlyDigits ? toDecimal(`${whole}.${fraction}`) : undefined;
}

export function parseDigits(body: string, style: NumberStyle): ParseResult {
  const at = Math.max(
    body.lastIndexOf('.'),
    body.lastIndexOf(','),
    body.lastIndexOf(CERTAIN_DECIMAL_MARK),
  );
  const mark = body[at];
  const head = body.slice(0, at);
  const tail = body.slice(at + 1);
  if (!mark || head.includes(mark)) return joinDecimal(ungroup(body, style), '');

  const isNotLocalDecimal = mark !== style.decimal && mark !== CERTAIN_DECIMAL_MARK;
  const mayBeGroupMark = isNotLocalDecimal && !/[.,٬]/.test(head) && /[1-9]/.test(head);
  // East Asia also counts in groups of four.
  if (mayBeGroupMark && /^\d{4}$/.test(tail) && /^(ja|ko|zh)$/.test(style.language)) {
    return ambiguousMark(mark);
  }
  if (!mayBeGroupMark || !/^\d{3}$/.test(tail)) return joinDecimal(ungroup(head, style), tail);

  const grouped = mark === style.group ? joinDecimal(ungroup(body, style), '') : undefined;
  return grouped ?? (/[^\d .,'’]/.test(body) ? undefined : ambiguousMark(mark));
}
