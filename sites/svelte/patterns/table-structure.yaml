id: table-structure
title: Put a table's rows in tbody
title_ja: 表の行は tbody に入れる
old_form: rows directly inside a table
old_form_ja: table の直下の行
summary: Svelte 5 refuses markup that the browser would rearrange. The commonest case is a `<tr>` directly inside `<table>`.
summary_ja: Svelte 5 は、ブラウザーが組み替えてしまうマークアップを受け付けません。最も多いのは `<table>` の直下の `<tr>` です。
notes: The compiler reports it as `node_invalid_placement`, as it does a `<div>` inside a `<p>` or a link inside a link. Inside a block it is only a warning, but hydration still fails. Check CSS such as `table > tr`.
notes_ja: コンパイラーは、`<p>` の中の `<div>` やリンクの中のリンクと同じく `node_invalid_placement` として報告します。ブロックの中では警告だけですが、ハイドレーションは失敗します。`table > tr` のような CSS も確認してください。
keywords: [node_invalid_placement, invalid HTML nesting]
since: svelte@5.0.0
removed_in: svelte@5.0.0
date_added: 2026-12-21
category: syntax
frameworks: [svelte4]
urgency: removed
search_signatures: ["<table"]
before: |
  <table>
    <tr><td>Tea</td></tr>
  </table>
replacement: |
  <table>
    <tbody>
      <tr><td>Tea</td></tr>
    </tbody>
  </table>
replacement_language: svelte
docs:
  - {label: "Svelte 5 migration guide", url: "https://svelte.dev/docs/svelte/v5-migration-guide"}
files: ["*.{svelte,svx}"]
detect:
  - regex: '(<table(\s([^<>{}]|\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\})*)?|</(thead|tbody|caption|colgroup))>\s*(\{#(each|if)\s([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\}\s*)*(?<at><tr)[\s>]'
    regions: [tag]
examples:
  match:
    - file: Prices.svelte
      count: 1
      code: <table class="a">{#each rows as row}<tr></tr>{/each}</table>
    - file: Prices.svelte
      count: 1
      code: <table><thead></thead><tr></tr></table>
  no_match:
    - file: Prices.svelte
      code: <table><tbody><tr></tr></tbody></table>
