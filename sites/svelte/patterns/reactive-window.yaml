id: reactive-window
title: Read window values from svelte/reactivity/window
title_ja: window の値は svelte/reactivity/window から読む
old_form: window bindings and resize listeners
old_form_ja: window へのバインディングや resize リスナー
summary: The window's size, scroll position and online status are ready-made reactive values, usable in modules as well as components.
summary_ja: ウィンドウのサイズ、スクロール位置、オンライン状態は、リアクティブな値として用意されています。コンポーネントでもモジュールでも使えます。
notes: Each `current` is `undefined` on the server, and is read-only. `<svelte:window>` is not deprecated; keep `bind:scrollY` where you assign to it in order to scroll.
notes_ja: '`current` は読み取り専用で、サーバーでは `undefined` です。`<svelte:window>` は非推奨ではありません。代入してスクロールさせている `bind:scrollY` は残してください。'
keywords: [innerWidth, scrollY, viewport]
since: svelte@5.11.0
date_added: 2026-12-20
category: ecosystem
frameworks: [all]
urgency: optional
search_signatures: ["bind:innerWidth", "bind:innerHeight", "bind:scrollY", "addEventListener('resize'", "addEventListener(\"resize\""]
before: |
  <script>
    let width;
  </script>

  <svelte:window bind:innerWidth={width} />
  <p>{width} pixels wide</p>
replacement: |
  <script>
    import { innerWidth } from 'svelte/reactivity/window';
  </script>

  <p>{innerWidth.current} pixels wide</p>
replacement_language: svelte
docs:
  - {label: "svelte/reactivity/window", url: "https://svelte.dev/docs/svelte/svelte-reactivity-window"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect:
  - regex: 'bind:(innerWidth|innerHeight|outerWidth|outerHeight|scrollX|scrollY|online|devicePixelRatio)\b'
    attribute: true
    file_has: '<svelte:window\b'
  - regex: 'window\.addEventListener\(\s*["'']resize["'']'
    files: ["*.{svelte,svx,js,ts,mjs,mts}"]
    file_has: '[\w$]\s*[=(]\s*window\.inner(Width|Height)\s*[;)\r\n]'
adopted:
  - regex: 'from\s*["'']svelte/reactivity/window["'']'
    files: ["*.{svelte,svx,js,ts,mjs,mts}"]
examples:
  match:
    - file: Demo.svelte
      count: 2
      code: '<svelte:window bind:innerWidth={width} bind:scrollY />'
    - file: Demo.svelte
      count: 1
      code: "<script>window.addEventListener('resize', () => (width = window.innerWidth));</script>"
  no_match:
    - file: Demo.svelte
      code: |
        <Panel bind:innerWidth />
        <script>window.addEventListener('resize', reposition);</script>
  adopted:
    - file: Demo.svelte
      code: "<script>import { innerWidth } from 'svelte/reactivity/window';</script>"
