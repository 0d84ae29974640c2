title: Checkbox and radio groups
title_ja: チェックボックスとラジオボタン
category: syntax
order: 300
name: bind:group
keywords: ["bind:checked", checkbox, radio, multiple choice, checked, チェックボックス, ラジオボタン]
code: |
  <script>
    let sizes = $state([]);
  </script>

  {#each ['S', 'M', 'L'] as size (size)}
    <label>
      <input type="checkbox" value={size}
        bind:group={sizes} /> {size}
    </label>
  {/each}
language: svelte
docs:
  - {label: "Svelte: bind:", url: "https://svelte.dev/docs/svelte/bind"}
from:
  react:
    name: Controlled checkboxes
    keywords: [checked]
    code: |
      const [sizes, setSizes] = useState([]);
      const toggle = (s) => setSizes(sizes.includes(s)
        ? sizes.filter((x) => x !== s)
        : [...sizes, s]);

      return ['S', 'M', 'L'].map((size) => (
        <label key={size}>
          <input type="checkbox" checked={sizes.includes(size)}
            onChange={() => toggle(size)} /> {size}
        </label>
      ));
    language: jsx
    note: >-
      `bind:group` does the adding and removing: checkboxes fill an array and radios set one value. A lone on/off box uses `bind:checked` instead.
    note_ja: >-
      追加と削除は `bind:group` が行います。チェックボックスなら配列に、ラジオボタンなら単一の値になります。オンとオフだけの単独のチェックボックスには `bind:checked` を使います。
    docs:
      - {label: "React: input", url: "https://react.dev/reference/react-dom/components/input"}
  vue:
    name: v-model on checkboxes
    keywords: [true-value]
    code: |
      <script setup>
      const sizes = ref([])
      </script>

      <template>
        <label v-for="size in ['S', 'M', 'L']" :key="size">
          <input type="checkbox" :value="size" v-model="sizes" />
          {{ size }}
        </label>
      </template>
    language: vue
    note: >-
      `v-model` guesses from the value's type; here you choose `bind:group` for an array or `bind:checked` for a boolean. A group works only when its inputs are in the same component.
    note_ja: >-
      `v-model` は値の型から動作を決めますが、Svelte では配列なら `bind:group`、真偽値なら `bind:checked` を選びます。グループが機能するのは、入力が同じコンポーネント内にある場合だけです。
    docs:
      - {label: "Vue: Checkbox", url: "https://vuejs.org/guide/essentials/forms#checkbox"}
  angular:
    name: Checkbox list
    keywords: [FormArray, FormRecord]
    code: |
      @Component({
        imports: [ReactiveFormsModule],
        template: `
          @for (size of ['S', 'M', 'L']; track size) {
            <label><input type="checkbox"
              [formControl]="sizes.controls[size]" />
              {{ size }}</label>
          }`,
      })
      export class Sizes {
        sizes = inject(FormBuilder)
          .record({ S: false, M: false, L: false });
      }
    language: ts
    note: >-
      Angular gives one boolean per box, to be mapped back to values. `bind:group` gives the chosen values directly, such as `['S', 'L']`, with no controls to build.
    note_ja: >-
      Angular ではチェックボックスごとの真偽値を値に変換し直す必要があります。`bind:group` ならコントロールを組み立てずに、`['S', 'L']` のような選択済みの値が直接得られます。
    docs:
      - {label: "Angular: Reactive forms", url: "https://angular.dev/guide/forms/reactive-forms"}
