title: Selecting an object
title_ja: セレクトボックスでオブジェクトを選ぶ
category: syntax
order: 310
name: <select bind:value>
keywords: [select, dropdown, option, combo box, picker, セレクトボックス]
code: |
  <script>
    let { plans } = $props();
    let plan = $state.raw();
  </script>

  <select bind:value={plan}>
    {#each plans as p (p.id)}
      <option value={p}>{p.name}</option>
    {/each}
  </select>
language: svelte
docs:
  - {label: "Svelte: bind:", url: "https://svelte.dev/docs/svelte/bind"}
patterns: [select-default-value]
from:
  react:
    name: Controlled select
    keywords: [select value]
    code: |
      const [id, setId] = useState(plans[0].id);
      const plan = plans.find((p) => p.id === id);

      return (
        <select value={id}
          onChange={(e) => setId(e.target.value)}>
          {plans.map((p) => (
            <option key={p.id} value={p.id}>{p.name}</option>
          ))}
        </select>
      );
    language: jsx
    note: >-
      An option's value can be any JavaScript value, so there is no string id to look up again and numbers stay numbers. If the variable starts undefined, it takes the first option on mount.
    note_ja: >-
      option の値には任意の JavaScript の値を使えるため、文字列の id から探し直す必要がなく、数値も数値のままです。変数が undefined なら、マウント時に最初の選択肢が入ります。
    docs:
      - {label: "React: Select", url: "https://react.dev/reference/react-dom/components/select"}
  vue:
    name: v-model on select
    keywords: [select options]
    code: |
      <script setup>
      const { plans } = defineProps(['plans'])
      const plan = ref(plans[0])
      </script>

      <template>
        <select v-model="plan">
          <option v-for="p in plans" :key="p.id" :value="p">
            {{ p.name }}
          </option>
        </select>
      </template>
    language: vue
    note: >-
      Vue matches an option by comparing contents; Svelte matches by identity. An equal-looking copy selects nothing, so take the initial value from `plans` itself.
    note_ja: >-
      Vue は中身を比べて選択肢を照合しますが、Svelte は同一性で照合します。内容が同じでもコピーでは何も選択されないため、初期値は `plans` の要素そのものを使います。
    docs:
      - {label: "Vue: Select", url: "https://vuejs.org/guide/essentials/forms#select"}
  angular:
    name: "[ngValue]"
    keywords: [ngValue, compareWith]
    code: |
      <select [(ngModel)]="plan">
        @for (p of plans(); track p.id) {
          <option [ngValue]="p">{{ p.name }}</option>
        }
      </select>
    language: html
    note: >-
      Plain `value` already accepts objects. There is no `compareWith`, so when the options are refetched and lose their identity, bind the id and derive the object.
    note_ja: >-
      通常の `value` がそのままオブジェクトを受け取ります。`compareWith` はないため、再取得で選択肢が別のオブジェクトになる場合は、id をバインドしてオブジェクトを派生させます。
    docs:
      - {label: "Angular: SelectControlValueAccessor", url: "https://angular.dev/api/forms/SelectControlValueAccessor"}
