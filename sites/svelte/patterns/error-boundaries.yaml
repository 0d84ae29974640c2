id: error-boundaries
title: Contain errors with <svelte:boundary>
title_ja: <svelte:boundary> でエラーを封じ込める
old_form: components with no error boundary
old_form_ja: エラー境界のないコンポーネント
summary: A boundary catches errors thrown while its content renders or runs effects, and shows a fallback that can try again.
summary_ja: バウンダリーは、内側の描画やエフェクトで起きたエラーを捕捉し、再試行もできる代替 UI を表示します。
notes: Errors in event handlers and timers are not caught. A boundary needs a `failed` snippet or an `onerror` handler to catch anything.
notes_ja: イベントハンドラーやタイマー内のエラーは捕捉されません。エラーを捕捉するには、`failed` スニペットか `onerror` ハンドラーが必要です。
keywords: [error boundary, fallback UI, エラーバウンダリ]
since: svelte@5.3.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: optional
search_signatures: []
replacement: |
  <script>
    import Chart from './Chart.svelte';
  </script>

  <svelte:boundary>
    <Chart />

    {#snippet failed(error, reset)}
      <p>The chart could not be drawn: {error.message}</p>
      <button onclick={reset}>Try again</button>
    {/snippet}
  </svelte:boundary>
replacement_language: svelte
docs:
  - {label: "<svelte:boundary>", url: "https://svelte.dev/docs/svelte/svelte-boundary"}
files: ["*.{svelte,svx}"]
detect: []
adopted:
  - text: '<svelte:boundary'
examples:
  adopted:
    - file: Demo.svelte
      code: '<svelte:boundary onerror={report}><Chart /></svelte:boundary>'
