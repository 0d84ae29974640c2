title: Markup without a wrapper
title_ja: ラッパーなしのマークアップ
category: syntax
order: 260
name: Several root elements
keywords: [multiple roots, sibling elements, フラグメント]
code: |
  <script>
    let { term, meaning } = $props();
  </script>

  <dt>{term}</dt>
  <dd>{meaning}</dd>
language: svelte
docs:
  - {label: "Svelte: .svelte files", url: "https://svelte.dev/docs/svelte/svelte-files"}
from:
  react:
    name: Fragment
    keywords: ["<>", React.Fragment]
    code: |
      function Entry({ term, meaning }) {
        return (
          <>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </>
        );
      }
    language: jsx
    note: >-
      Any component or block may have many roots. One surprise: JSX drops the line break between two tags, while Svelte keeps it as a space, which shows between inline elements.
    note_ja: >-
      コンポーネントもブロックも、複数のルートを持てます。ただし JSX がタグ間の改行を取り除くのに対し、Svelte は空白 1 つとして残すため、インライン要素の間に隙間ができます。
    docs:
      - {label: "React: Fragment", url: "https://react.dev/reference/react/Fragment"}
  vue:
    name: Multi-root template
    keywords: [template, fragment]
    code: |
      <script setup>
      defineProps(['term', 'meaning'])
      </script>

      <template>
        <dt>{{ term }}</dt>
        <dd>{{ meaning }}</dd>
      </template>
    language: vue
    note: >-
      Remove the outer `<template>`. In Svelte it is the native HTML element, whose contents are inert, so leaving it in renders a blank page without any error.
    note_ja: >-
      外側の `<template>` は削除してください。Svelte では中身が表示されない HTML 本来の要素として扱われるため、残したままだとエラーも出ずに何も表示されません。
    docs:
      - {label: "Vue: Attribute inheritance on multiple root nodes", url: "https://vuejs.org/guide/components/attrs#attribute-inheritance-on-multiple-root-nodes"}
  angular:
    name: ng-container
    keywords: [host element, display contents]
    code: |
      @Component({
        selector: 'app-entry',
        template: `
          <dt>{{ term() }}</dt>
          <dd>{{ meaning() }}</dd>`,
        styles: `:host { display: contents }`,
      })
      export class Entry {
        term = input('');
        meaning = input('');
      }
    language: ts
    note: >-
      A Svelte component adds no host element, so it fits inside `<dl>`, `<tr>` or a grid without attribute selectors or `display: contents`. Blocks add none either, which leaves no job for `ng-container`.
    note_ja: >-
      Svelte のコンポーネントはホスト要素を作らないため、属性セレクターや `display: contents` なしで `<dl>`、`<tr>`、グリッドの中に置けます。ブロックも要素を作らないので、`ng-container` は不要です。
    docs:
      - {label: "Angular: ng-container", url: "https://angular.dev/guide/templates/ng-container"}
