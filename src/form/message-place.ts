// Where in somebody else's markup the message of a plain control goes.

const CONTROLS = 'input:not([type=hidden]), select, textarea';

/** After one of these, a message would be invalid markup or would break the layout. */
const BOUNDARIES = 'td, th, li, dd, form, fieldset';

/** A box that lays out one control with its icon, unit or button. */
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

/** A label after its control, or the widget that stands in for it, belongs to it. */
function skipLabelAndWidget(element: Element, control: Element): Element {
  const next = element.nextElementSibling;
  const isItsLabel = next instanceof HTMLLabelElement && next.control === control;
  const isWidget = next?.matches('.select2-container, .chosen-container, .ts-wrapper');
  return isItsLabel || isWidget ? skipLabelAndWidget(next!, control) : element;
}

/** The node that the message is to follow. */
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
  // An unlabelled choice is followed by its words.
  const isChoice = end === last && last.matches('[type=radio], [type=checkbox]');
  return isChoice && end.nextSibling instanceof Text ? end.nextSibling : end;
}

/** A label that is a cell of a grid or a row: anything after it would be a cell of its own. */
function isLayoutCell(anchor: Node): anchor is HTMLLabelElement {
  if (!(anchor instanceof HTMLLabelElement) || !anchor.parentElement) return false;
  return (
    /flex|grid/.test(getComputedStyle(anchor.parentElement).display) &&
    getComputedStyle(anchor).display === 'block'
  );
}

export function placeMessage(message: HTMLElement, controls: readonly Element[]): void {
  const anchor = anchorFor(controls);
  if (isLayoutCell(anchor)) {
    // It still describes the control, but is no part of its name.
    message.ariaHidden = 'true';
    return anchor.append(message);
  }
  // The room below the control goes below the message, or that would seem to be the next one's.
  const style = anchor instanceof Element ? getComputedStyle(anchor) : undefined;
  const isStacked = style && !style.display.startsWith('inline');
  if (isStacked) message.style.setProperty('--room', style.marginBottom);
  anchor.after(message);
}
