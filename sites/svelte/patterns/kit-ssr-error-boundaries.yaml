id: kit-ssr-error-boundaries
title: Show +error.svelte for rendering errors
title_ja: 描画中のエラーも +error.svelte で表示する
old_form: rendering errors that bypass +error.svelte
old_form_ja: +error.svelte に届かない描画エラー
summary: An error thrown while a component renders, on the server too, goes through `handleError` and shows the nearest `+error.svelte`, which receives it as a prop.
summary_ja: コンポーネントの描画中に起きたエラーは、サーバー上でも `handleError` を通り、最も近い `+error.svelte` に prop として渡されて表示されます。
notes: In 2.x this needs Svelte 5.53 and `experimental.handleRenderingErrors`. SvelteKit 3 always does it and rejects the flag, so remove it when you upgrade.
notes_ja: 2.x では Svelte 5.53 と `experimental.handleRenderingErrors` が必要です。SvelteKit 3 では常に有効で、このフラグはエラーになるため、アップグレード時に削除してください。
keywords: [error page]
since: sveltekit@2.54.0
requires: [svelte@5.53.0]
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: optional
search_signatures: []
replacement: |
  <!-- src/routes/+error.svelte -->
  <script>
    let { error } = $props();
  </script>

  <h1>{error.message}</h1>
replacement_language: svelte
docs:
  - {label: "Errors", url: "https://svelte.dev/docs/kit/errors"}
files: ["+error.svelte"]
detect: []
adopted:
  - regex: '[{,]\s*error\s*[,}][^;]*\$props\('
  - regex: 'handleRenderingErrors\s*:\s*true'
    files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
examples:
  adopted:
    - file: src/routes/+error.svelte
      code: '<script>let { error } = $props();</script>'
