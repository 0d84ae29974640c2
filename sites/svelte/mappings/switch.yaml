title: Choosing among several cases
title_ja: 複数の場合分け
category: syntax
order: 190
name: "{:else if}"
keywords: [else if, switch case, multiple branches]
code: |
  {#if status === 'loading'}
    <Spinner />
  {:else if status === 'error'}
    <Retry />
  {:else}
    <Results />
  {/if}
language: svelte
docs:
  - {label: "Svelte: {#if}", url: "https://svelte.dev/docs/svelte/if"}
from:
  react:
    name: switch statement
    keywords: [switch]
    code: |
      function View({ status }) {
        switch (status) {
          case 'loading': return <Spinner />;
          case 'error': return <Retry />;
          default: return <Results />;
        }
      }
    language: jsx
    note: >-
      Markup is not a value, so a `switch` in the script cannot return it. Chain `{:else if}`, or have the `switch` return a component and render that.
    note_ja: >-
      マークアップは値ではないため、スクリプト内の `switch` から返すことはできません。`{:else if}` をつなげるか、`switch` からコンポーネントを返してそれを描画します。
    docs:
      - {label: "React: Conditional rendering", url: "https://react.dev/learn/conditional-rendering"}
  vue:
    name: v-else-if
    keywords: [else-if chain]
    code: |
      <template>
        <Spinner v-if="status === 'loading'" />
        <Retry v-else-if="status === 'error'" />
        <Results v-else />
      </template>
    language: vue
    note: >-
      The sigils tell you where you are: `#` opens a block, `:` continues it and `/` closes it. Write `else if` as two words, and close the whole chain with a single `{/if}`.
    note_ja: >-
      記号には意味があり、`#` がブロックの開始、`:` が継続、`/` が終了です。`else if` は 2 語に分けて書き、最後に `{/if}` を 1 つだけ置きます。
    docs:
      - {label: "Vue: v-else-if", url: "https://vuejs.org/guide/essentials/conditional#v-else-if"}
  angular:
    name: "@switch"
    keywords: [ngSwitch, ngSwitchCase, "@case"]
    code: |
      @switch (status()) {
        @case ('loading') { <app-spinner /> }
        @case ('error') { <app-retry /> }
        @default { <app-results /> }
      }
    language: html
    note: >-
      Svelte has no switch block, so repeat the comparison. Discriminated unions still narrow in each branch; for an exhaustive check, use a `Record<Status, Component>` lookup.
    note_ja: >-
      Svelte に switch ブロックはないので、比較を繰り返し書きます。判別可能なユニオン型は各分岐で絞り込まれます。網羅性も検査したい場合は `Record<Status, Component>` の対応表を使います。
    docs:
      - {label: "Angular: Control flow", url: "https://angular.dev/guide/templates/control-flow"}
