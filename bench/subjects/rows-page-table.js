import { mountsRows } from './rows.js';

const cell = (name) =>
  `<td><validated-input name="${name}" aria-label="${name}"></validated-input></td>`;

mountsRows(`<validated-form><form><field-list name="lines"><table><tbody><template>
  <tr>
    ${['item', 'qty', 'price', 'due'].map(cell).join('')}
    <td><button type="button" data-row-action="remove">Remove</button></td>
  </tr>
</template></tbody></table></field-list></form></validated-form>`);
