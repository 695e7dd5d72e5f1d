// That library configures Testing Library as it loads, so it has a file to itself.
import { screen } from 'shadow-dom-testing-library';
import { expect, it } from 'vitest';
import { plainForm, posted, REQUIRED } from './page.js';

it('works with the queries of shadow-dom-testing-library', async () => {
  const { form, user } = plainForm(
    '<validated-input name="n" label="Name" required></validated-input><button>Save</button>',
  );
  await user.type(await screen.findByShadowLabelText(/^Name/), '{Enter}');
  expect(await screen.findByShadowText(REQUIRED)).toBeVisible();
  await user.type(screen.getByShadowRole('textbox', { name: 'Name' }), 'Ada');
  expect(posted(form)).toEqual([['n', 'Ada']]);
});
