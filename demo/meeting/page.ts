import 'validated-elements';
import { saveTo, setSend, showSaved, startNextWhenSaved, tell } from '../api.js';
import { meetingModel, type Meeting } from './model.js';
import { wordsIn } from './words.js';

const form = document.querySelector('model-form')!;
const language = document.querySelector('select')!;

function showMeetings(): Promise<void> {
  const when = new Intl.DateTimeFormat(language.value, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone: 'UTC',
  });
  return showSaved<Meeting>('/api/meetings', ({ title, location, start, end }) => [
    title,
    `${location} · ${when.formatRange(new Date(`${start}Z`), new Date(`${end}Z`))}`,
  ]);
}

function translate(): void {
  const words = wordsIn((document.documentElement.lang = language.value));
  const texts = {
    h1: words.heading,
    '.lead': words.lead,
    '#language': words.language,
    h2: words.booked,
    '#status': '',
  };
  for (const [selector, text] of Object.entries(texts)) {
    document.querySelector(selector)!.textContent = text;
  }
  form.model = meetingModel(words);
  void showMeetings();
}

setSend(form, saveTo('/api/meetings'), () => wordsIn(language.value).saving);
startNextWhenSaved(form, () => {
  tell(wordsIn(language.value).saved);
  void showMeetings();
});
language.addEventListener('change', translate);
translate();
