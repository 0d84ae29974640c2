title: Derived values
title_ja: 派生値
category: syntax
order: 40
name: $derived
keywords: [computed value, memoisation, 算出プロパティ, computed property, cache a calculation, 派生]
code: |
  <script>
    let { todos } = $props();
    const open = $derived(todos.filter((t) => !t.done));
  </script>

  <p>{open.length} left</p>
language: svelte
docs:
  - {label: "Svelte: $derived", url: "https://svelte.dev/docs/svelte/$derived"}
patterns: [derived]
from:
  react:
    name: useMemo
    keywords: [derived state]
    code: |
      function Remaining({ todos }) {
        const open = useMemo(
          () => todos.filter((t) => !t.done),
          [todos],
        );
        return <p>{open.length} left</p>;
      }
    language: jsx
    note: >-
      `useMemo` is an optimisation; `$derived` is required. A plain `const open = ...` is computed once and never again. Dependencies are whatever the expression reads, so there is no array.
    note_ja: >-
      `useMemo` は最適化ですが、`$derived` は必須です。ただの `const open = ...` は一度しか計算されません。式が読んだ値がそのまま依存関係になるため、依存配列はありません。
    docs:
      - {label: "React: useMemo", url: "https://react.dev/reference/react/useMemo"}
  vue:
    name: computed
    keywords: [computed property]
    code: |
      <script setup>
      const { todos } = defineProps(['todos'])
      const open = computed(() => todos.filter((t) => !t.done))
      </script>

      <template>
        <p>{{ open.length }} left</p>
      </template>
    language: vue
    note: >-
      Lazy and cached, like `computed`, but it takes an expression instead of a getter. `$derived(() => x)` compiles and gives you a function, which is rarely what you meant.
    note_ja: >-
      `computed` と同じく遅延評価でキャッシュされますが、渡すのはゲッターではなく式です。`$derived(() => x)` と書いてもコンパイルは通り、値が関数になってしまうので注意してください。
    docs:
      - {label: "Vue: Computed", url: "https://vuejs.org/guide/essentials/computed"}
  angular:
    name: computed
    keywords: [computed signal]
    code: |
      @Component({
        template: `<p>{{ open().length }} left</p>`,
      })
      export class Remaining {
        todos = input.required<Todo[]>();
        open = computed(() =>
          this.todos().filter((t) => !t.done),
        );
      }
    language: ts
    note: >-
      Drop the arrow and the call parentheses. There is no `equal` option: dependants are skipped only when the new result is the identical value, so derive a primitive when that matters.
    note_ja: >-
      アロー関数も呼び出しの括弧も不要です。`equal` オプションはなく、下流の更新が省かれるのは結果が同一の値のときだけです。それが重要な場面ではプリミティブ値を派生させましょう。
    docs:
      - {label: "Angular: Computed signals", url: "https://angular.dev/guide/signals#computed-signals"}
