title: Containing a rendering error
title_ja: 描画エラーを閉じ込める
category: architecture
order: 730
name: <svelte:boundary>
keywords: [error boundary, エラーバウンダリ, fallback UI, crash]
code: |
  <svelte:boundary onerror={report}>
    <Chart />

    {#snippet failed(error, reset)}
      <button onclick={reset}>Try again</button>
    {/snippet}
  </svelte:boundary>
language: svelte
docs:
  - {label: "Svelte: <svelte:boundary>", url: "https://svelte.dev/docs/svelte/svelte-boundary"}
patterns: [error-boundaries, server-boundaries]
from:
  react:
    name: Error boundary
    keywords: [ErrorBoundary, componentDidCatch, getDerivedStateFromError]
    code: |
      import { ErrorBoundary } from 'react-error-boundary';

      <ErrorBoundary
        onError={report}
        fallbackRender={({ resetErrorBoundary: reset }) => (
          <button onClick={reset}>Try again</button>
        )}
      >
        <Chart />
      </ErrorBoundary>;
    language: jsx
    note: >-
      Built in, with no class or package. It catches errors from rendering and effects and, as in React, not those from event handlers or timers.
    note_ja: >-
      クラスもパッケージも要らない標準機能です。描画とエフェクトのエラーを捕捉しますが、React と同様、イベントハンドラーやタイマー内のエラーは対象外です。
    docs:
      - {label: "React: Error boundaries", url: "https://react.dev/reference/react/Component#catching-rendering-errors-with-an-error-boundary"}
  vue:
    name: onErrorCaptured
    keywords: [errorCaptured, NuxtErrorBoundary]
    code: |
      <script setup>
      const failed = ref(false)
      onErrorCaptured((error) => {
        report(error)
        failed.value = true
        return false
      })
      </script>

      <template>
        <button v-if="failed" @click="failed = false">
          Try again
        </button>
        <Chart v-else />
      </template>
    language: vue
    note: >-
      The boundary swaps in the fallback for you. It catches less than Vue's hook: an error in an event handler passes it by, so handlers need their own `try`/`catch`.
    note_ja: >-
      フォールバックへの切り替えは境界が行います。捕捉する範囲は Vue のフックより狭く、イベントハンドラー内のエラーは対象外なので、ハンドラー側に `try`/`catch` が必要です。
    docs:
      - {label: "Vue: onErrorCaptured", url: "https://vuejs.org/api/composition-api-lifecycle#onerrorcaptured"}
  angular:
    name: "@boundary"
    keywords: ["@error", $reset]
    code: |
      @boundary {
        <app-chart />
      } @error {
        <button (click)="$reset()">Try again</button>
      }
    language: html
    note: >-
      `failed` is `@error`, which arrived as a developer preview in Angular 22.2. There are no `when` clauses: branch with `{#if}` in the snippet, or rethrow from `onerror` to reach an outer boundary.
    note_ja: >-
      `failed` は、Angular 22.2 で開発者プレビューとして入った `@error` に当たります。`when` 句はないため、スニペット内の `{#if}` で分岐するか、`onerror` から再スローして外側の境界に任せます。
    docs:
      - {label: "Angular: Error boundaries", url: "https://angular.dev/guide/templates/error-boundaries"}
