title: Choosing a tag at run time
title_ja: タグを実行時に決める
category: syntax
order: 420
name: <svelte:element>
keywords: [dynamic tag, heading level, polymorphic, tag name]
code: |
  <script>
    let { level, text } = $props();
  </script>

  <svelte:element this={`h${level}`}>{text}</svelte:element>
language: svelte
docs:
  - {label: "Svelte: <svelte:element>", url: "https://svelte.dev/docs/svelte/svelte-element"}
from:
  react:
    name: Tag name in a variable
    keywords: [createElement, as prop, polymorphic component]
    code: |
      function Heading({ level, text }) {
        const Tag = `h${level}`;
        return <Tag>{text}</Tag>;
      }
    language: jsx
    note: >-
      A capitalised variable must hold a component; a string there fails at run time. Tag names go through `<svelte:element>`, which renders nothing when `this` is nullish.
    note_ja: >-
      大文字で始まる変数に入れられるのはコンポーネントだけで、文字列だと実行時に失敗します。タグ名には `<svelte:element>` を使います。`this` が null か undefined なら何も描画されません。
    docs:
      - {label: "React: createElement", url: "https://react.dev/reference/react/createElement"}
  vue:
    name: <component> with a tag name
    keywords: ["h()", render function]
    code: |
      <script setup>
      defineProps(['level', 'text'])
      </script>

      <template>
        <component :is="`h${level}`">{{ text }}</component>
      </template>
    language: vue
    note: >-
      `:is` takes tags and components alike; `<svelte:element>` takes only tags. Since the tag is unknown when compiling, element-specific bindings such as `bind:value` are not allowed on it.
    note_ja: >-
      `:is` はタグもコンポーネントも受け取りますが、`<svelte:element>` はタグ専用です。コンパイル時にタグが分からないため、`bind:value` のような要素固有のバインディングは使えません。
    docs:
      - {label: "Vue: <component>", url: "https://vuejs.org/api/built-in-special-elements#component"}
  angular:
    name: One branch per tag
    keywords: [dynamic tag name]
    code: |
      @switch (level()) {
        @case (1) { <h1>{{ text() }}</h1> }
        @case (2) { <h2>{{ text() }}</h2> }
        @default { <h3>{{ text() }}</h3> }
      }
    language: html
    note: >-
      Angular templates fix their tag names, hence the branches. Svelte takes a string and recreates the element when it changes. Never let that string come from user input.
    note_ja: >-
      Angular のテンプレートではタグ名が固定なので、分岐が必要でした。Svelte は文字列を受け取り、変わると要素を作り直します。この文字列にユーザーの入力を使ってはいけません。
    docs:
      - {label: "Angular: Control flow", url: "https://angular.dev/guide/templates/control-flow"}
