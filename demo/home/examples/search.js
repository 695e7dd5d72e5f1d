/* global document */
import { command } from 'validated-elements';

document.querySelector('#search').behaviors = [
  command({
    canExecute: (_, field) => !field.invalid,
    execute: (_, field) => field.notify(`Searched for ${field.value}.`),
  }),
];
