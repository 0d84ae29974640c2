title: Reusing markup within a file
title_ja: ファイル内でのマークアップの再利用
category: architecture
order: 560
name: "{#snippet}"
keywords: [snippet, スニペット, template fragment, inline template, render function]
code: |
  {#snippet stat(label, value)}
    <p>{label}: <b>{value}</b></p>
  {/snippet}

  {@render stat('Posts', posts)}
  {@render stat('Likes', likes)}
language: svelte
docs:
  - {label: "Svelte: {#snippet}", url: "https://svelte.dev/docs/svelte/snippet"}
patterns: [snippets, exportable-snippets]
from:
  react:
    name: Helper component
    keywords: [render helper, local component]
    code: |
      const Stat = ({ label, value }) => (
        <p>{label}: <b>{value}</b></p>
      );

      const Stats = ({ posts, likes }) => (
        <>
          <Stat label="Posts" value={posts} />
          <Stat label="Likes" value={likes} />
        </>
      );
    language: jsx
    note: >-
      A snippet replaces the small second component in a file. It sees the surrounding state and styles, and does not remount the way a component defined inside another does in React.
    note_ja: >-
      同じファイルに置いていた小さなコンポーネントは、スニペットで置き換えます。周囲の状態やスタイルをそのまま使え、React でコンポーネント内にコンポーネントを定義したときのような再マウントも起きません。
    docs:
      - {label: "React: Nesting and organizing components", url: "https://react.dev/learn/your-first-component#nesting-and-organizing-components"}
  vue:
    name: createReusableTemplate
    keywords: [reusable template, functional component]
    code: |
      <script setup>
      const [DefineStat, Stat] = createReusableTemplate()
      </script>

      <template>
        <DefineStat v-slot="{ label, value }">
          <p>{{ label }}: <b>{{ value }}</b></p>
        </DefineStat>
        <Stat label="Posts" :value="posts" />
        <Stat label="Likes" :value="likes" />
      </template>
    language: vue
    note: >-
      What takes VueUse or another file is part of the language. A top-level snippet that uses nothing from the instance script can even be exported from `<script module>`.
    note_ja: >-
      VueUse や別ファイルが必要だったことを、言語の機能だけで書けます。インスタンスのスクリプトを参照しないトップレベルのスニペットは、`<script module>` からエクスポートすることもできます。
    docs:
      - {label: "VueUse: createReusableTemplate", url: "https://vueuse.org/core/createReusableTemplate"}
  angular:
    name: ng-template
    keywords: [ngTemplateOutlet]
    code: |
      <ng-template #stat let-label="label" let-value="value">
        <p>{{ label }}: <b>{{ value }}</b></p>
      </ng-template>

      <ng-container *ngTemplateOutlet="stat;
        context: { label: 'Posts', value: posts() }" />
      <ng-container *ngTemplateOutlet="stat;
        context: { label: 'Likes', value: likes() }" />
    language: html
    note: >-
      `{#snippet}` is the template and `{@render}` the outlet, with ordinary arguments. Custom structural directives have no counterpart; write a component that decides when to render its snippet.
    note_ja: >-
      `{#snippet}` がテンプレート、`{@render}` がアウトレットに当たり、値は普通の引数で渡します。独自の構造ディレクティブに当たるものはないため、スニペットの描画を制御するコンポーネントを作ります。
    docs:
      - {label: "Angular: ng-template", url: "https://angular.dev/guide/templates/ng-template"}
