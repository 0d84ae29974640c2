title: Calculations with several steps
title_ja: 複数ステップの計算
category: syntax
order: 50
name: $derived.by
keywords: [complex computed]
code: |
  <script>
    let { items } = $props();

    const total = $derived.by(() => {
      let sum = 0;
      for (const item of items) sum += item.price;
      return sum > 100 ? sum * 0.9 : sum;
    });
  </script>

  <p>Total: {total}</p>
language: svelte
docs:
  - {label: "Svelte: $derived", url: "https://svelte.dev/docs/svelte/$derived"}
patterns: [derived]
from:
  react:
    name: Calculating during render
    keywords: [render body]
    code: |
      function Total({ items }) {
        let sum = 0;
        for (const item of items) sum += item.price;
        const total = sum > 100 ? sum * 0.9 : sum;

        return <p>Total: {total}</p>;
      }
    language: jsx
    note: >-
      Statements pasted from a function body into `<script>` work for the first render and then go stale. Wrap them in `$derived.by` to have them run again when `items` changes.
    note_ja: >-
      関数本体の文をそのまま `<script>` に移すと、初回は正しく表示されますが、その後は更新されません。`items` の変更に合わせて再計算するには `$derived.by` で包みます。
    docs:
      - {label: "React: You might not need an effect", url: "https://react.dev/learn/you-might-not-need-an-effect"}
  vue:
    name: computed with a block body
    keywords: [computed getter]
    code: |
      const { items } = defineProps(['items'])

      const total = computed(() => {
        let sum = 0
        for (const item of items) sum += item.price
        return sum > 100 ? sum * 0.9 : sum
      })
    language: js
    note: >-
      This is the form that takes a getter, so the body moves over unchanged. Vue advises against side effects in it; Svelte enforces that, throwing `state_unsafe_mutation` if you write to outside state.
    note_ja: >-
      こちらはゲッターを受け取る形式なので、中身をそのまま移せます。Vue では副作用を避けることが推奨にとどまりますが、Svelte では外部の状態に書き込むと `state_unsafe_mutation` エラーになります。
    docs:
      - {label: "Vue: Best practices", url: "https://vuejs.org/guide/essentials/computed#best-practices"}
  angular:
    name: computed with a block body
    keywords: [getter]
    code: |
      export class Total {
        items = input.required<Item[]>();

        total = computed(() => {
          let sum = 0;
          for (const i of this.items()) sum += i.price;
          return sum > 100 ? sum * 0.9 : sum;
        });
      }
    language: ts
    note: >-
      Dependencies are dynamic in both: only what the last run read is tracked. Svelte also tracks each `item.price`, so editing one price in a `$state` array recalculates without a new array.
    note_ja: >-
      どちらも依存関係は動的で、直前の実行で読んだ値だけを追跡します。Svelte は個々の `item.price` も追跡するため、`$state` の配列なら価格を 1 つ書き換えるだけで再計算されます。
    docs:
      - {label: "Angular: Computed signals", url: "https://angular.dev/guide/signals#computed-signals"}
