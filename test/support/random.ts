/** Returns a function that picks an item of a list, in an order that the seed decides. */
export function seededPicker(seed) {
  let state = seed;
  return (items) => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
  };
}

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
