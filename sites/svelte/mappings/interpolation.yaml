title: Text and expressions
title_ja: テキストと式
category: syntax
order: 160
name: "{expression}"
keywords: [interpolation, 補間, print text, curly braces, mustache]
code: |
  <h1>Hello, {user.name}</h1>
  <p>{Math.round(ratio * 100)}% complete</p>
  <!-- A comment -->
language: svelte
docs:
  - {label: "Svelte: Basic markup", url: "https://svelte.dev/docs/svelte/basic-markup"}
from:
  react:
    name: JSX expressions
    keywords: [JSX, curly braces]
    code: |
      <>
        <h1>Hello, {user.name}</h1>
        <p>{Math.round(ratio * 100)}% complete</p>
        {/* A comment */}
      </>
    language: jsx
    note: >-
      Braces produce text, never elements. `null` and `undefined` print nothing, but `false` prints "false", so `{ok && 'Saved'}` needs to become a ternary or an `{#if}`.
    note_ja: >-
      波括弧が出力するのはテキストだけで、要素は書けません。`null` と `undefined` は何も表示しませんが、`false` は「false」と表示されるため、`{ok && 'Saved'}` は三項演算子か `{#if}` に直します。
    docs:
      - {label: "React: JavaScript in JSX with curly braces", url: "https://react.dev/learn/javascript-in-jsx-with-curly-braces"}
  vue:
    name: "{{ mustache }}"
    keywords: [mustache, v-text]
    code: |
      <template>
        <h1>Hello, {{ user.name }}</h1>
        <p>{{ Math.round(ratio * 100) }}% complete</p>
        <!-- A comment -->
      </template>
    language: vue
    note: >-
      One pair of braces, and every global is in reach rather than an allowed list. Objects are not pretty-printed as in Vue: you get `[object Object]` unless you call `JSON.stringify`.
    note_ja: >-
      波括弧は 1 組で、許可リストに関係なくすべてのグローバルを使えます。Vue と違ってオブジェクトは整形されず、`JSON.stringify` を呼ばないと `[object Object]` と表示されます。
    docs:
      - {label: "Vue: Template syntax", url: "https://vuejs.org/guide/essentials/template-syntax"}
  angular:
    name: "{{ interpolation }}"
    keywords: [template expression]
    code: |
      <h1>Hello, {{ user().name }}</h1>
      <p>{{ ratio() | percent }} complete</p>
      <!-- A comment -->
    language: html
    note: >-
      Expressions are real JavaScript in the scope of the script. `Math`, enums and imported functions work directly, with no need to copy them onto a class field first.
    note_ja: >-
      式はスクリプトと同じスコープで動く本物の JavaScript です。`Math` やインポートした関数、enum も、クラスのフィールドに写し直すことなく直接使えます。
    docs:
      - {label: "Angular: Binding", url: "https://angular.dev/guide/templates/binding"}
