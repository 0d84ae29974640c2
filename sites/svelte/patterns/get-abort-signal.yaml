id: get-abort-signal
title: Cancel stale requests with getAbortSignal()
title_ja: 古いリクエストは getAbortSignal() で中断する
old_form: an AbortController inside an effect
old_form_ja: エフェクト内の AbortController
summary: '`getAbortSignal()` returns a signal that aborts when the current effect or derived value runs again or is destroyed.'
summary_ja: '`getAbortSignal()` が返すシグナルは、実行中のエフェクトや算出値が再実行または破棄されると中断されます。'
notes: Call it while the effect or derived value is running, not later in a callback. An aborted `fetch` rejects, so handle that.
notes_ja: エフェクトや算出値の実行中に呼んでください。あとから動くコールバックの中では使えません。中断された `fetch` は reject されるので、その処理も必要です。
keywords: [race condition]
since: svelte@5.35.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: optional
search_signatures: ["new AbortController("]
before: |
  <script>
    let { url, onload, onerror } = $props();

    $effect(() => {
      const controller = new AbortController();
      const signal = controller.signal;
      fetch(url, { signal }).then(onload, (error) => signal.aborted || onerror(error));
      return () => controller.abort();
    });
  </script>
replacement: |
  <script>
    import { getAbortSignal } from 'svelte';

    let { url, onload, onerror } = $props();

    $effect(() => {
      const signal = getAbortSignal();
      fetch(url, { signal }).then(onload, (error) => signal.aborted || onerror(error));
    });
  </script>
replacement_language: svelte
docs:
  - {label: "getAbortSignal", url: "https://svelte.dev/docs/svelte/svelte"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect:
  - regex: '\$(effect|effect\.pre|derived\.by)\(\s*(async\s*)?\(\)\s*=>\s*\{([^{}]|\{[^{}]*\})*?(?<at>new)\s+AbortController\b'
adopted:
  - regex: 'getAbortSignal\('
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: |
        <script>
          $effect(() => {
            if (!url) { return; }
            const controller = new AbortController();
          });
        </script>
  no_match:
    - file: Demo.svelte
      code: |
        <script>
          $effect(() => { focus(); });
          function upload() { controller = new AbortController(); }
        </script>
  adopted:
    - file: Demo.svelte
      code: '<script>$effect(() => { fetch(url, { signal: getAbortSignal() }); });</script>'
