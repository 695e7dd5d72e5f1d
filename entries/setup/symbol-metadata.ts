// Compiled decorators get no metadata unless this symbol exists, and most engines lack it.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

export {};
