// jsdom's submit and reset buttons bypass their form's public methods, and those of happy-dom ignore
// a click on their content. In a form with custom controls, their action is carried out here.
import { controlsOfForm, isDisabled, isFormAssociated } from './form-controls.js';

/** Runs `callback` after the last listener that the event reaches. Call it on the event's way down. */
function afterLastListener(event: Event, callback: () => void): void {
  const path = event.composedPath();
  const stopImmediately = event.stopImmediatePropagation.bind(event);
  function finish(): void {
    for (const target of path) {
      target.removeEventListener(event.type, onEvent);
      target.removeEventListener(event.type, onEvent, true);
    }
    callback();
  }
  function onEvent(current: Event): void {
    const isAtWindow =
      !(event.currentTarget instanceof Node) && event.eventPhase === Event.BUBBLING_PHASE;
    if (current === event && (isAtWindow || event.cancelBubble)) finish();
  }
  for (const target of path) {
    target.addEventListener(event.type, onEvent);
    target.addEventListener(event.type, onEvent, true);
  }
  event.stopImmediatePropagation = () => {
    stopImmediately();
    finish();
  };
}

function onClick(event: Event): void {
  const button = event
    .composedPath()
    .find((each) => each instanceof HTMLButtonElement || each instanceof HTMLInputElement);
  const form = button?.form;
  if (!form || !/^(submit|image|reset)$/.test(button.type)) return;
  if (!controlsOfForm(form).some(isFormAssociated)) return;
  afterLastListener(event, () => {
    if (event.defaultPrevented || isDisabled(button)) return;
    event.preventDefault();
    if (button.type === 'reset') form.reset();
    else if (button.form === form) form.requestSubmit(button);
  });
}

export function installButtons(): void {
  addEventListener('click', onClick, true);
}
