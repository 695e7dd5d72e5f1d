export const CODES = [
  'required',
  'type',
  'minlength',
  'maxlength',
  'min',
  'max',
  'step',
  'scale',
  'pattern',
  'mask',
  'equals',
  'custom',
  'server',
  'limit',
] as const;

export type ErrorCode = (typeof CODES)[number];
