title: Several content areas
title_ja: 複数のコンテンツ領域
category: architecture
order: 540
name: snippet props
keywords: [named content, 名前付きスロット, named slots, multiple slots, header slot]
code: |
  <Dialog>
    {#snippet header()}
      <h2>Delete file?</h2>
    {/snippet}

    <p>This cannot be undone.</p>
  </Dialog>
language: svelte
docs:
  - {label: "Svelte: {#snippet}", url: "https://svelte.dev/docs/svelte/snippet"}
patterns: [snippets]
from:
  react:
    name: JSX as a prop
    keywords: [element props, slots]
    code: |
      <Dialog header={<h2>Delete file?</h2>}>
        <p>This cannot be undone.</p>
      </Dialog>
    language: jsx
    note: >-
      Markup cannot be written inside an attribute. A snippet declared directly in a component's tags becomes the prop of that name, and `Dialog` shows it with `{@render header()}`.
    note_ja: >-
      属性の中にマークアップは書けません。コンポーネントのタグの直下で宣言したスニペットが同名の props になり、`Dialog` 側は `{@render header()}` で表示します。
    docs:
      - {label: "React: Passing props to a component", url: "https://react.dev/learn/passing-props-to-a-component"}
  vue:
    name: Named slots
    keywords: [v-slot, $slots, useSlots]
    code: |
      <template>
        <Dialog>
          <template #header><h2>Delete file?</h2></template>
          <p>This cannot be undone.</p>
        </Dialog>
      </template>
    language: vue
    note: >-
      Snippets share one namespace with props, so a `header` prop and a `header` snippet collide. `$slots.header` becomes `{#if header}`, with fallback content in its `{:else}`.
    note_ja: >-
      スニペットは props と名前空間を共有するため、同じ `header` という名前は併用できません。`$slots.header` の確認は `{#if header}` になり、フォールバックはその `{:else}` に書きます。
    docs:
      - {label: "Vue: Named slots", url: "https://vuejs.org/guide/components/slots#named-slots"}
  angular:
    name: ng-content select
    keywords: [multi-slot projection, ngProjectAs]
    code: |
      <!-- Dialog has <ng-content select="[header]" /> -->
      <app-dialog>
        <h2 header>Delete file?</h2>
        <p>This cannot be undone.</p>
      </app-dialog>
    language: html
    note: >-
      Content is matched by name, not by CSS selector. With typed props, a misspelt or missing area is a type error instead of content that quietly lands in the default slot.
    note_ja: >-
      コンテンツは CSS セレクターではなく名前で対応付けます。props に型を付けておけば、名前の間違いや渡し忘れは、黙ってデフォルトの位置に入るのではなく型エラーになります。
    docs:
      - {label: "Angular: Multiple content placeholders", url: "https://angular.dev/guide/components/content-projection#multiple-content-placeholders"}
