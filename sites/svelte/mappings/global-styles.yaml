title: Styling a child's markup
title_ja: 子のマークアップにスタイルを当てる
category: syntax
order: 360
name: :global
keywords: [global CSS, override child styles, unscoped]
code: |
  <div class="prose"><Markdown {source} /></div>

  <style>
    .prose :global(a) {
      color: teal;
    }
  </style>
language: svelte
docs:
  - {label: "Svelte: Global styles", url: "https://svelte.dev/docs/svelte/global-styles"}
from:
  react:
    name: Descendant selectors
    keywords: [global stylesheet]
    code: |
      // Post.module.css: .prose a { color: teal; }
      import styles from './Post.module.css';

      const Post = ({ source }) => (
        <div className={styles.prose}>
          <Markdown source={source} />
        </div>
      );
    language: jsx
    note: >-
      CSS Modules scope only class names, so `.prose a` reaches into children. Svelte scopes every part of a selector, so the part that another component renders needs `:global`.
    note_ja: >-
      CSS Modules がスコープを付けるのはクラス名だけなので、`.prose a` は子にも届きます。Svelte はセレクターのすべての部分にスコープを付けるため、他のコンポーネントが描画する部分には `:global` が必要です。
    docs:
      - {label: "Next.js: CSS", url: "https://nextjs.org/docs/app/getting-started/css"}
  vue:
    name: :deep()
    keywords: ["::v-deep", ":slotted"]
    code: |
      <template>
        <div class="prose"><Markdown :source /></div>
      </template>

      <style scoped>
      .prose :deep(a) {
        color: teal;
      }
      </style>
    language: vue
    note: >-
      `:global` covers both `:deep` and Vue's `:global`. After a scoped selector it stays inside this component's subtree; on its own it applies to the whole page.
    note_ja: >-
      `:global` は Vue の `:deep` と `:global` を兼ねます。スコープ付きセレクターの後ろに書けばこのコンポーネントの配下に限られ、単独で書くとページ全体に適用されます。
    docs:
      - {label: "Vue: Deep selectors", url: "https://vuejs.org/api/sfc-css-features#deep-selectors"}
  angular:
    name: ::ng-deep
    keywords: [ng-deep, ViewEncapsulation.None]
    code: |
      @Component({
        imports: [Markdown],
        template: `<div class="prose">
          <app-markdown [source]="source()" />
        </div>`,
        styles: `.prose ::ng-deep a { color: teal; }`,
      })
      export class Post {
        source = input('');
      }
    language: ts
    note: >-
      Unlike `::ng-deep`, this is a fully supported feature. A `:global { ... }` block does the work of `ViewEncapsulation.None`, and its rules can stay loaded after the component is gone.
    note_ja: >-
      使用が勧められていない `::ng-deep` と違い、正式な機能です。`:global { ... }` ブロックは `ViewEncapsulation.None` に当たりますが、ルールはコンポーネントの破棄後も残ることがあります。
    docs:
      - {label: "Angular: ::ng-deep", url: "https://angular.dev/guide/components/styling#ng-deep"}
