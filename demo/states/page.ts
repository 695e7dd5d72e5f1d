import type { Infer } from 'validated-elements';
import 'validated-elements';
import { saveTo, setSend, showSaved, startNextWhenSaved, tell, withTimeLimit } from '../api.js';
import { State, type Services } from './model.js';

const form = document.querySelector('validated-form')!;

const showStates = (): Promise<void> =>
  showSaved<Infer<typeof State>>('/api/states', ({ name, population, literacy }) => [
    name,
    [
      population !== null && `${population.toLocaleString('en-IN')} people`,
      literacy !== null && `${literacy}% literate`,
    ]
      .filter(Boolean)
      .join(' · '),
  ]);

form.services = {
  async exists(name, signal) {
    const url = `/api/states/exists?${new URLSearchParams({ name })}`;
    const response = await fetch(url, { signal: withTimeLimit(signal) });
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
    return ((await response.json()) as { exists: boolean }).exists;
  },
} satisfies Services;
form.messages = {
  'custom.failed': 'The server cannot be reached to check this name. Try again in a moment.',
};
form.model = State;
form.data = {};
setSend(form, saveTo('/api/states'));
startNextWhenSaved(form, () => {
  tell('Added.');
  void showStates();
});
void showStates();
