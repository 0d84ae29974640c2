id: passive-touch-events
title: Prevent a touch default through on()
title_ja: タッチの既定の動作は on() で止める
old_form: preventDefault in ontouchstart or ontouchmove
old_form_ja: ontouchstart や ontouchmove での preventDefault
summary: '`ontouchstart` and `ontouchmove` listen passively, so `preventDefault()` in them does nothing. Listen with `on` from `svelte/events` instead.'
summary_ja: '`ontouchstart` と `ontouchmove` はパッシブなリスナーなので、その中の `preventDefault()` は効きません。代わりに `svelte/events` の `on` を使います。'
notes: 'To stop scrolling, the CSS `touch-action: none` is often enough. The audit sees only a call that is written in the attribute, so check handlers that are declared elsewhere.'
notes_ja: 'スクロールを止めるだけなら、CSS の `touch-action: none` で足りることがよくあります。監査で分かるのは属性に直接書かれた呼び出しだけなので、別の場所で宣言したハンドラーも確認してください。'
keywords: [passive listener, swipe]
since: svelte@5.0.0
removed_in: svelte@5.0.0
date_added: 2026-12-21
category: syntax
frameworks: [svelte4]
urgency: removed
search_signatures: ["ontouchmove", "ontouchstart"]
before: |
  <canvas ontouchmove={(event) => event.preventDefault()}></canvas>
replacement: |
  <script>
    import { on } from 'svelte/events';

    function holdStill(node) {
      return { destroy: on(node, 'touchmove', (event) => event.preventDefault(), { passive: false }) };
    }
  </script>

  <canvas use:holdStill></canvas>
replacement_language: svelte
docs:
  - {label: "Svelte 5 migration guide", url: "https://svelte.dev/docs/svelte/v5-migration-guide"}
files: ["*.{svelte,svx}"]
detect:
  - regex: 'ontouch(start|move)(capture)?="?\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?(\{[^{}]*?)*\bpreventDefault\('
    attribute: true
examples:
  match:
    - file: Pad.svelte
      count: 2
      code: <p ontouchstart={(e) => { e.preventDefault(); }} ontouchmove={preventDefault(draw)}></p>
  no_match:
    - file: Pad.svelte
      code: <p ontouchmove={draw} ontouchend={(e) => e.preventDefault()}></p>
