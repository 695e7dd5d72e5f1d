// Arithmetic on decimal strings such as "-12.50", never through a float.

const NUMBER = /^([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;

/**
 * Converts a number in JavaScript's notation (`-.8`, `5e+2`) to a plain decimal string. Trailing
 * zeros stay. Returns undefined for other text.
 */
export function toDecimal(number: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = 0] = NUMBER.exec(number) ?? [];
  if (!whole && !fraction) return undefined;
  const point = whole.length + +exponent;
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const cut = Math.max(point, 0);
  const minus = sign === '-' && /[1-9]/.test(digits) ? '-' : '';
  const head = digits.slice(0, cut).replace(/^0+/, '') || '0';
  const tail = digits.slice(cut);
  return minus + head + (tail && `.${tail}`);
}

/** Returns the number of fraction digits. */
export const scaleOf = (decimal: string): number => decimal.split('.')[1]?.length ?? 0;

export function trimZeros(decimal: string): string {
  if (!decimal.includes('.')) return decimal;
  let end = decimal.length;
  while (decimal[end - 1] === '0') end--;
  return decimal.slice(0, decimal[end - 1] === '.' ? end - 1 : end);
}

function compareDigits(a: string, b: string): number {
  if (a === b) return 0;
  const longerBy = `${a}.`.indexOf('.') - `${b}.`.indexOf('.');
  return longerBy || (a < b ? -1 : 1);
}

/**
 * Returns a negative number if `a` is less than `b`, zero if they are equal, else a positive one.
 */
export function compareDecimals(a: string, b: string): number {
  const sign = a[0] === '-' ? -1 : 1;
  if ((a[0] === '-') !== (b[0] === '-')) return sign;
  // Rounding to a float keeps the order, so only a tie needs the digits.
  const difference = +a - +b;
  if (difference) return difference;
  return sign * compareDigits(trimZeros(a), trimZeros(b));
}

/** Runs integer arithmetic on the numbers, scaled to the same number of fraction digits. */
export function calculateExactly<T extends string[]>(
  numbers: [...T],
  operation: (...scaled: { [K in keyof T]: bigint }) => bigint,
): string {
  const scale = Math.max(...numbers.map(scaleOf));
  const scaled = numbers.map((number) =>
    BigInt(number.replace('.', '') + '0'.repeat(scale - scaleOf(number))),
  );
  const result = operation(...(scaled as { [K in keyof T]: bigint }));
  const digits = `${result < 0 ? -result : result}`.padStart(scale + 1, '0');
  const unsigned = scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
  return result < 0 ? `-${unsigned}` : unsigned;
}

/** Returns the highest `base + n × step` that is not above `number`. */
export function floorToStep(number: string, base: string, step: string): string {
  return calculateExactly([number, base, step], (at, from, size) => {
    // JavaScript's remainder is negative below the base.
    const remainder = (((at - from) % size) + size) % size;
    return at - remainder;
  });
}
