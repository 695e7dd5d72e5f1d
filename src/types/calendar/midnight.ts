// Databases and spreadsheets hold a date as a timestamp at midnight.

const MIDNIGHT = '0?0:00(:00([.,]0+)?)?|12:00(:00)? ?A\\.? ?M\\.?|(上午|오전) ?12:00(:00)?';
const ZONE = 'Z|UTC|(GMT|UTC)? ?[+-]\\d\\d(:?\\d\\d)?|GMT';
const AT_MIDNIGHT = new RegExp(`(T|,? )(${MIDNIGHT}) ?(${ZONE})?( \\([^()]*\\))?$`, 'i');

/** Strips a time of midnight, in any zone, from a timestamp. Returns any other text unchanged. */
export const withoutMidnight = (text: string): string => text.replace(AT_MIDNIGHT, '');
