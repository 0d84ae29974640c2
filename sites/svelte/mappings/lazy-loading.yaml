title: Loading a component on demand
title_ja: コンポーネントの遅延読み込み
category: architecture
order: 750
name: "{#await import()}"
keywords: [code splitting, dynamic import, lazy load, bundle size, 遅延読み込み]
code: |
  {#if editing}
    {#await import('./Editor.svelte')}
      <p>Loading…</p>
    {:then { default: Editor }}
      <Editor />
    {/await}
  {/if}
language: svelte
docs:
  - {label: "Svelte: {#await}", url: "https://svelte.dev/docs/svelte/await"}
from:
  react:
    name: lazy
    keywords: [React.lazy, "next/dynamic"]
    code: |
      const Editor = lazy(() => import('./Editor'));

      const Pane = ({ editing }) => editing && (
        <Suspense fallback={<p>Loading…</p>}>
          <Editor />
        </Suspense>
      );
    language: jsx
    note: >-
      No wrapper is needed: a dynamic import is a promise like any other. Unlike `lazy`, the component is not rendered on the server. SvelteKit already splits each route without this.
    note_ja: >-
      動的インポートはただの Promise なので、ラッパーは不要です。`lazy` と違い、コンポーネントはサーバーでは描画されません。ルート単位の分割は SvelteKit が自動で行います。
    docs:
      - {label: "React: lazy", url: "https://react.dev/reference/react/lazy"}
  vue:
    name: defineAsyncComponent
    keywords: [async component, Lazy prefix]
    code: |
      <script setup>
      const Editor = defineAsyncComponent({
        loader: () => import('./Editor.vue'),
        loadingComponent: Loading,
      })
      </script>

      <template><Editor v-if="editing" /></template>
    language: vue
    note: >-
      `loadingComponent` and `errorComponent` become the pending and `{:catch}` branches. Vue waits 200 ms before showing its loader; Svelte has no such delay, so fade yours in with CSS.
    note_ja: >-
      `loadingComponent` と `errorComponent` は、待機中の分岐と `{:catch}` になります。Vue はローディング表示を 200 ms 遅らせますが、Svelte にその猶予はないため、必要なら CSS でフェードインさせます。
    docs:
      - {label: "Vue: Async components", url: "https://vuejs.org/guide/components/async"}
  angular:
    name: "@defer"
    keywords: ["@placeholder", "@loading", deferrable views]
    code: |
      @defer (when editing()) {
        <app-editor />
      } @loading {
        <p>Loading…</p>
      }
    language: html
    note: >-
      You write the `import()` and the trigger yourself; there is no `on viewport` or incremental hydration. `@defer` stays rendered once triggered, whereas this `{#if}` removes the editor again.
    note_ja: >-
      `import()` もきっかけも自分で書きます。`on viewport` やインクリメンタルハイドレーションはありません。`@defer` は一度表示されると残りますが、この `{#if}` は条件が偽に戻るとエディターを取り除きます。
    docs:
      - {label: "Angular: @defer", url: "https://angular.dev/guide/templates/defer"}
