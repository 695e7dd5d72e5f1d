// These use `Symbol.for`, so that two copies of the kit in one page see each other's forms.

/** The property of a form's host that holds its `LiveForm`. */
export const FORM = Symbol.for('validated-elements.live-form');

/** A method of elements that show a form's errors. The form calls it on every scan. */
export const VIEW = Symbol.for('validated-elements.form-view');
