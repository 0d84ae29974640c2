id: legacy-shims
title: Finish the migration by removing svelte/legacy
title_ja: svelte/legacy を取り除いて移行を仕上げる
old_form: helpers from svelte/legacy
old_form_ja: svelte/legacy のヘルパー
summary: The migration tool leaves helpers such as `run`, `createBubbler` and `preventDefault` where it could not decide for you. Replace them with runes and plain handlers.
summary_ja: 移行ツールは、自動で判断できなかった箇所に `run`、`createBubbler`、`preventDefault` などのヘルパーを残します。Rune と通常のハンドラーに置き換えてください。
notes: The helpers are deprecated. `run` also runs on the server and `$effect` does not, so a `run` that computes a value should become `$derived`.
notes_ja: これらのヘルパーは非推奨です。`run` はサーバーでも実行されますが `$effect` は実行されないため、値を計算している `run` は `$derived` にしてください。
keywords: [migration leftovers, createBubbler]
since: svelte@5.0.0
date_added: 2026-12-20
category: tooling
frameworks: [svelte4]
urgency: deprecated
search_signatures: ["svelte/legacy"]
before: |
  <script>
    import { preventDefault } from 'svelte/legacy';
    let { save } = $props();
  </script>

  <form onsubmit={preventDefault(save)}></form>
replacement: |
  <script>
    let { save } = $props();

    function onsubmit(event) {
      event.preventDefault();
      save(event);
    }
  </script>

  <form {onsubmit}></form>
replacement_language: svelte
docs:
  - {label: "svelte/legacy", url: "https://svelte.dev/docs/svelte/svelte-legacy"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - regex: 'from\s*["'']svelte/legacy["'']'
    not_after: '[\w$.]'
examples:
  match:
    - file: demo.ts
      count: 1
      code: "import { run } from 'svelte/legacy';"
  no_match:
    - file: demo.ts
      code: |
        import { run } from './svelte/legacy';
        const hint = "import { run } from 'svelte/legacy'";
