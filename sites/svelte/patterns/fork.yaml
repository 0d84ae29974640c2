id: fork
title: Start async work early with fork
title_ja: fork で非同期処理を先に始める
old_form: data that loads only after the click
old_form_ja: クリックの後で読み込むデータ
summary: '`fork` tries a state change off screen, so that the data it needs starts loading. Commit the change if the user goes ahead, or discard it.'
summary_ja: '`fork` は状態の変更を画面に出さずに試し、必要なデータの読み込みを先に始めます。ユーザーが操作を続けたら確定し、やめたら破棄します。'
notes: Experimental; needs `experimental.async`. A fork that is neither committed nor discarded leaks memory.
notes_ja: 実験的機能で、`experimental.async` が必要です。確定も破棄もしないフォークはメモリリークになります。
keywords: [preload on hover, speculative]
since: svelte@5.42.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: experimental
search_signatures: []
replacement: |
  <script>
    import { fork } from 'svelte';
    import Report from './Report.svelte';

    let open = $state(false);
    let preview;

    function onpointerenter() {
      preview ??= fork(() => (open = true));
    }

    function onpointerleave() {
      preview?.discard();
      preview = undefined;
    }

    function onclick() {
      preview?.commit();
      preview = undefined;
      open = true;
    }
  </script>

  <button {onpointerenter} {onpointerleave} {onclick}>Show report</button>
  {#if open}<Report />{/if}
replacement_language: svelte
docs:
  - {label: "await", url: "https://svelte.dev/docs/svelte/await-expressions"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect: []
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?fork\s*(,[^}]*)?\}\s*from\s*["'']svelte["'']'
examples:
  adopted:
    - file: demo.ts
      code: "import { fork } from 'svelte';"
