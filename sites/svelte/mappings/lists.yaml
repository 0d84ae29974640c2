title: Lists
title_ja: リスト
category: syntax
order: 210
name: "{#each}"
keywords: [loop, keyed each, ループ, 繰り返し, iterate array, リスト表示]
code: |
  <ul>
    {#each todos as todo, i (todo.id)}
      <li>{i + 1}. {todo.text}</li>
    {/each}
  </ul>
language: svelte
docs:
  - {label: "Svelte: {#each}", url: "https://svelte.dev/docs/svelte/each"}
from:
  react:
    name: Array.map
    keywords: ["map()", key prop, list keys]
    code: |
      <ul>
        {todos.map((todo, i) => (
          <li key={todo.id}>{i + 1}. {todo.text}</li>
        ))}
      </ul>
    language: jsx
    note: >-
      The key goes in parentheses on the block; a `key` attribute means nothing. The compiler does not warn when it is missing, and rows are then reused by position.
    note_ja: >-
      キーはブロックの括弧内に書きます。`key` 属性には意味がありません。省略してもコンパイラーは警告せず、行は位置に基づいて再利用されます。
    docs:
      - {label: "React: Rendering lists", url: "https://react.dev/learn/rendering-lists"}
  vue:
    name: v-for
    keywords: [":key"]
    code: |
      <template>
        <ul>
          <li v-for="(todo, i) in todos" :key="todo.id">
            {{ i + 1 }}. {{ todo.text }}
          </li>
        </ul>
      </template>
    language: vue
    note: >-
      The collection comes first. It must be an iterable or array-like: use `Object.entries(obj)` for an object, and `{#each { length: 5 }, i}` for a range, which counts from 0 rather than 1.
    note_ja: >-
      コレクションを先に書きます。対象は反復可能か配列風の値に限られ、オブジェクトには `Object.entries(obj)`、範囲には `{#each { length: 5 }, i}` を使います。範囲は 1 ではなく 0 始まりです。
    docs:
      - {label: "Vue: List rendering", url: "https://vuejs.org/guide/essentials/list"}
  angular:
    name: "@for"
    keywords: [ngFor, "*ngFor", trackBy, track]
    code: |
      <ul>
        @for (todo of todos(); track todo.id) {
          <li>{{ $index + 1 }}. {{ todo.text }}</li>
        }
      </ul>
    language: html
    note: >-
      `(todo.id)` is `track`, but optional, and a duplicate key is an error rather than a warning. Only the index is provided: work out `$first`, `$last` and `$even` from it.
    note_ja: >-
      `(todo.id)` が `track` に当たりますが省略可能で、キーの重複は警告ではなくエラーになります。提供されるのはインデックスだけなので、`$first`、`$last`、`$even` はそこから計算します。
    docs:
      - {label: "Angular: Control flow", url: "https://angular.dev/guide/templates/control-flow"}
