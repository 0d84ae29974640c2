title: Letting the parent render each item
title_ja: 項目の描画を親に任せる
category: architecture
order: 550
name: snippet parameters
keywords: [row template, slot props, スコープ付きスロット, scoped slot, render prop]
code: |
  <List items={users}>
    {#snippet row(user, i)}
      <b>{i + 1}. {user.name}</b>
    {/snippet}
  </List>
language: svelte
docs:
  - {label: "Svelte: {#snippet}", url: "https://svelte.dev/docs/svelte/snippet"}
patterns: [snippets]
from:
  react:
    name: Render props
    keywords: [render prop, function as child, renderItem]
    code: |
      <List
        items={users}
        row={(user, i) => <b>{i + 1}. {user.name}</b>}
      />
    language: jsx
    note: >-
      A snippet is a render prop with its own syntax. `List` must call it as `{@render row(item, i)}`; it returns nothing you could store or inspect.
    note_ja: >-
      スニペットは専用の構文を持つレンダープロップです。`List` 側は必ず `{@render row(item, i)}` の形で呼び出します。保存したり調べたりできる戻り値はありません。
    docs:
      - {label: "React: Calling a render prop to customize rendering", url: "https://react.dev/reference/react/Children#calling-a-render-prop-to-customize-rendering"}
  vue:
    name: Scoped slots
    keywords: [scoped slot, slot props, defineSlots]
    code: |
      <template>
        <List :items="users">
          <template #row="{ item, index }">
            <b>{{ index + 1 }}. {{ item.name }}</b>
          </template>
        </List>
      </template>
    language: vue
    note: >-
      Arguments are positional, like a function's, rather than one props object. For a scoped default slot, declare `{#snippet children(item)}` explicitly.
    note_ja: >-
      引数は 1 つのオブジェクトではなく、関数と同じ位置引数です。デフォルトスロットで値を受け取りたい場合は、`{#snippet children(item)}` を明示的に宣言します。
    docs:
      - {label: "Vue: Scoped slots", url: "https://vuejs.org/guide/components/slots#scoped-slots"}
  angular:
    name: TemplateRef with context
    keywords: [TemplateRef, ngTemplateOutletContext, contentChild, "@ContentChild"]
    code: |
      <app-list [items]="users()">
        <ng-template let-user let-i="index">
          <b>{{ i + 1 }}. {{ user.name }}</b>
        </ng-template>
      </app-list>
    language: html
    note: >-
      No query, `$implicit` or context guard. Type the prop as `Snippet<[User, number]>` and the parameters are checked on both sides, where `let-user` is `any`.
    note_ja: >-
      クエリも `$implicit` もコンテキストガードも不要です。`let-user` は `any` になりますが、props を `Snippet<[User, number]>` と型付けすれば、引数が親子の両方で検査されます。
    docs:
      - {label: "Angular: ng-template", url: "https://angular.dev/guide/templates/ng-template"}
