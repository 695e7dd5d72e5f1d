// Reads what a checkbox posts. Rails and ASP.NET give a checkbox a hidden twin: an input of the
// same name that posts "0" or "false", so that an unticked box posts something too.
import { parseYesNo } from './yes-no.js';

export const isPostedNo = (value: unknown): boolean =>
  typeof value === 'string' && (!value.trim() || parseYesNo(value) === false);

/** Returns undefined if one of the values is no word for yes or no. */
export function parsePostedBoolean(values: readonly unknown[]): boolean | undefined {
  // ASP.NET joins the values of a box and its twin as "true,false".
  const words = values.flatMap((value) => (typeof value === 'string' ? value.split(',') : value));
  const others = words.filter((word) => !isPostedNo(word));
  const areYes = others.every((word) => typeof word === 'string' && parseYesNo(word));
  return areYes ? others.length > 0 : undefined;
}

/** Whether a column's values fit checkboxes that each come after their twin. */
export const hasTwinBeforeEachTick = (values: readonly unknown[]): boolean =>
  values.every((value, at) => isPostedNo(value) || isPostedNo(values[at - 1]));
