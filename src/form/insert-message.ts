// Decides where in the page's own markup to insert the message of a plain control.

const CONTROLS = 'input:not([type=hidden]), select, textarea';

/** A message stays inside these elements. After them it would be invalid or break the layout. */
const BOUNDARIES = 'td, th, li, dd, form, fieldset';

/** Whether `box` lays out one control together with its icon, unit or button. */
function isInputGroup(box: Element, inner: Element, controls: readonly Element[]): boolean {
  if (box.matches(BOUNDARIES)) return false;
  if (box.matches('.input-group')) return true;
  if (![...box.querySelectorAll(CONTROLS)].every((each) => controls.includes(each))) return false;
  const { display, flexDirection } = getComputedStyle(box);
  const isOverlaid = (child: Element): boolean =>
    child !== inner && getComputedStyle(child).position === 'absolute';
  return (
    (display.includes('flex') && flexDirection.startsWith('row')) ||
    [...box.children].some(isOverlaid)
  );
}

/** Moves past the control's label, and past a widget that replaces the control, such as Select2. */
function skipLabelAndWidget(element: Element, control: Element): Element {
  const next = element.nextElementSibling;
  const isItsLabel = next instanceof HTMLLabelElement && next.control === control;
  const isWidget = next?.matches('.select2-container, .chosen-container, .ts-wrapper');
  return isItsLabel || isWidget ? skipLabelAndWidget(next!, control) : element;
}

/** Returns the node after which the message is inserted. */
function anchorFor(controls: readonly Element[]): ChildNode {
  const last = controls.at(-1)!;
  let anchor = last.closest('label') ?? last;
  const staysInside = (): boolean =>
    !anchor.parentElement || anchor.parentElement.matches(BOUNDARIES);
  while (!staysInside() && !anchor.parentElement!.contains(controls[0]!)) {
    anchor = anchor.parentElement!;
  }
  while (anchor.parentElement && isInputGroup(anchor.parentElement, anchor, controls)) {
    anchor = anchor.parentElement;
  }

  const end = skipLabelAndWidget(anchor, last);
  // A radio or checkbox without a `<label>` is usually followed by its text.
  const isChoice = end === last && last.matches('[type=radio], [type=checkbox]');
  return isChoice && end.nextSibling instanceof Text ? end.nextSibling : end;
}

/**
 * Whether the anchor is a label that is a flex or grid item. A message after such a label would
 * become an item of its own.
 */
function isLayoutCell(anchor: Node): anchor is HTMLLabelElement {
  if (!(anchor instanceof HTMLLabelElement) || !anchor.parentElement) return false;
  return (
    /flex|grid/.test(getComputedStyle(anchor.parentElement).display) &&
    getComputedStyle(anchor).display === 'block'
  );
}

export function insertMessage(message: HTMLElement, controls: readonly Element[]): void {
  const anchor = anchorFor(controls);
  if (isLayoutCell(anchor)) {
    // The message still describes the control, but must not become part of its accessible name.
    message.ariaHidden = 'true';
    return anchor.append(message);
  }
  // Move the control's bottom margin below the message. Otherwise the message would seem to belong
  // to the next control.
  const style = anchor instanceof Element ? getComputedStyle(anchor) : undefined;
  const isStacked = style && !style.display.startsWith('inline');
  if (isStacked) message.style.setProperty('--room', style.marginBottom);
  anchor.after(message);
}
