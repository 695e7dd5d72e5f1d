import 'validated-elements/validated-input.js';
import { createApp, ref } from 'vue';

const app = createApp({
  setup() {
    const renders = ref(0);
    addEventListener('rerender', () => renders.value++);
    return { renders, price: ref('5'), invalid: ref(false) };
  },
  template: `
    <validated-input label="Price" :hint="String(renders)" type="decimal" v-model="price" @invalid-changed="invalid = $event.detail.value" />
    <output>{{ price }}|{{ invalid }}</output>
    <button @click="price = '1234.5'">Set</button>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag === 'validated-input';
app.mount('#app');
