title: Wrapping content
title_ja: 子コンテンツを包む
category: architecture
order: 530
name: "{@render children()}"
keywords: [children, default content, スロット, default slot, content projection, wrapper]
code: |
  <!-- <Card><p>Hello</p></Card> -->
  <script>
    let { children } = $props();
  </script>

  <div class="card">{@render children?.()}</div>
language: svelte
docs:
  - {label: "Svelte: @render", url: "https://svelte.dev/docs/svelte/@render"}
patterns: [snippets]
from:
  react:
    name: children
    keywords: [props.children, ReactNode, cloneElement, Children.map]
    code: |
      // <Card><p>Hello</p></Card>
      function Card({ children }) {
        return <div className="card">{children}</div>;
      }
    language: jsx
    note: >-
      `children` is a function to render, so `{children}` alone does not work. It is opaque: you cannot count, map or clone it, and compound components talk through context instead.
    note_ja: >-
      `children` は描画用の関数なので、`{children}` と書くだけでは表示できません。中身を数えたり、走査や複製をしたりはできないため、複合コンポーネントはコンテキストで連携させます。
    docs:
      - {label: "React: Passing JSX as children", url: "https://react.dev/learn/passing-props-to-a-component#passing-jsx-as-children"}
  vue:
    name: <slot>
    keywords: [slot, default slot]
    code: |
      <!-- <Card><p>Hello</p></Card> -->
      <template>
        <div class="card"><slot /></div>
      </template>
    language: vue
    note: >-
      The default slot arrives as a prop named `children`, and `?.` allows it to be absent. Svelte still compiles `<slot>`, but that is the deprecated Svelte 4 form.
    note_ja: >-
      デフォルトスロットは `children` という props で届き、`?.` を付ければ省略可能になります。Svelte でも `<slot>` はコンパイルできますが、非推奨になった Svelte 4 の書き方です。
    docs:
      - {label: "Vue: Slots", url: "https://vuejs.org/guide/components/slots"}
  angular:
    name: <ng-content>
    keywords: [ng-content, content projection, contentChildren, "@ContentChildren"]
    code: |
      // <app-card><p>Hello</p></app-card>
      @Component({
        selector: 'app-card',
        template: `<div class="card"><ng-content /></div>`,
      })
      export class Card {}
    language: ts
    note: >-
      Projected content is always created, even when hidden; a snippet is created only where it is rendered, so it is safe in `{#if}` or a loop. There are no content queries: children register through context.
    note_ja: >-
      投影されたコンテンツは非表示でも必ず生成されますが、スニペットは描画した場所でだけ生成されるため、`{#if}` やループの中でも安全です。コンテンツクエリはないので、子はコンテキスト経由で自身を登録します。
    docs:
      - {label: "Angular: Content projection", url: "https://angular.dev/guide/components/content-projection"}
