// The specimens of every type, mask and behavior.
import { connectDial } from 'validated-elements';
import { present, showCode } from '../specimen.js';
import { codeOf, contentOf } from './examples.js';

/** The code of each specimen, as the page has it. */
const codes = new Map<Element, string>();

for (const specimen of document.querySelectorAll<HTMLElement>('.specimen')) {
  const code = codeOf(specimen);
  const [subject, ...others] = contentOf(specimen).children;
  codes.set(specimen, code);
  present(specimen, subject!, code, others);
}

const language = document.querySelector<HTMLSelectElement>('#language')!;

/** Gives the language to the fields and to their code, so that a copy reads as the field does. */
function showLanguage(): void {
  const { value: lang } = language;
  const isRightToLeft = lang.startsWith('ar');
  const attributes = ` lang="${lang}"${isRightToLeft ? ' dir="rtl"' : ''}`;
  for (const specimen of document.querySelectorAll('#localised .specimen')) {
    const field = specimen.querySelector('validated-input')!;
    field.lang = lang;
    field.dir = isRightToLeft ? 'rtl' : 'ltr';
    const code = codes.get(specimen)!.replace('>', `${attributes}>`);
    showCode(specimen.querySelector('.code')!, code);
  }
}

language.addEventListener('change', showLanguage);
showLanguage();

const connect = document.querySelector('#connect')!;
connect.addEventListener('click', () => {
  const tell = (text: string): string => (connect.nextElementSibling!.textContent = text);
  connectDial().then(
    () => tell('Connected.'),
    (error: Error) => tell(error.message),
  );
});

// A specimen without a `send` has nowhere to post to.
addEventListener('submit', (event) => event.preventDefault());
