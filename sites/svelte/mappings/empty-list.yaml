title: Empty lists
title_ja: 空のリスト
category: syntax
order: 220
name: "{#each} with {:else}"
keywords: [no results, empty state, 空のリスト]
code: |
  {#each results as result (result.id)}
    <p>{result.title}</p>
  {:else}
    <p>Nothing found</p>
  {/each}
language: svelte
docs:
  - {label: "Svelte: {#each}", url: "https://svelte.dev/docs/svelte/each"}
from:
  react:
    name: Length check
    keywords: [empty state]
    code: |
      function Results({ results }) {
        if (!results.length) return <p>Nothing found</p>;
        return results.map((result) => (
          <p key={result.id}>{result.title}</p>
        ));
      }
    language: jsx
    note: >-
      The loop has its own fallback branch. It also shows for `null` and `undefined`, so test for loading separately or "Nothing found" will flash before the data arrives.
    note_ja: >-
      ループ自体にフォールバックの分岐があります。`null` や `undefined` でも表示されるため、読み込み中かどうかは別に判定しないと、データの到着前に「Nothing found」が一瞬見えてしまいます。
    docs:
      - {label: "React: Conditional rendering", url: "https://react.dev/learn/conditional-rendering"}
  vue:
    name: v-for with v-if
    keywords: [empty state]
    code: |
      <template>
        <p v-for="result in results" :key="result.id">
          {{ result.title }}
        </p>
        <p v-if="!results.length">Nothing found</p>
      </template>
    language: vue
    note: >-
      `{:else}` belongs to the loop, so the list is named once. That pays off with an inline `filter(...)`, which in Vue you would repeat or move into a `computed`.
    note_ja: >-
      `{:else}` はループの一部なので、リストを書くのは一度で済みます。Vue では繰り返し書くか `computed` に切り出していた `filter(...)` も、そのまま埋め込めます。
    docs:
      - {label: "Vue: v-for with v-if", url: "https://vuejs.org/guide/essentials/list#v-for-with-v-if"}
  angular:
    name: "@empty"
    keywords: [empty state]
    code: |
      @for (result of results(); track result.id) {
        <p>{{ result.title }}</p>
      } @empty {
        <p>Nothing found</p>
      }
    language: html
    note: >-
      The same feature under the name `{:else}`. It attaches to the innermost open block, so close any `{#if}` inside the loop before you write it.
    note_ja: >-
      同じ機能が `{:else}` という名前で用意されています。最も内側の開いているブロックに結び付くため、ループ内の `{#if}` は先に閉じておきます。
    docs:
      - {label: "Angular: Control flow", url: "https://angular.dev/guide/templates/control-flow"}
