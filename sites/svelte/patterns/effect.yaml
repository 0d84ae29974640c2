id: effect
title: Run side effects with $effect
title_ja: 副作用は $effect で実行する
old_form: '$: statements with side effects'
old_form_ja: '副作用のある $: 文'
summary: "`$effect` replaces a `$:` statement that does something rather than computes something. It runs after the DOM updates and can return a clean-up function."
summary_ja: "値の計算ではなく処理を行う `$:` 文は、`$effect` に置き換えます。DOM の更新後に実行され、クリーンアップ関数を返せます。"
notes: Unlike `$:`, an effect never runs on the server. If the statement only works out a value, use `$derived` instead. `onMount` and `onDestroy` are not deprecated.
notes_ja: "`$:` と違い、エフェクトはサーバーでは実行されません。値を求めるだけの文には `$derived` を使ってください。`onMount` と `onDestroy` は非推奨ではありません。"
keywords: [watch, run when state changes, legacy_reactive_statement_invalid, リアクティブ文, reactive statement]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue, angular]
urgency: deprecated
search_signatures: ["$: {", "$: if "]
before: |
  <script>
    export let theme;
    $: if (typeof document !== 'undefined') document.body.dataset.theme = theme;
  </script>
replacement: |
  <script>
    let { theme } = $props();

    $effect(() => {
      document.body.dataset.theme = theme;
    });
  </script>
replacement_language: svelte
docs:
  - {label: "$effect", url: "https://svelte.dev/docs/svelte/$effect"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  - regex: '\$\s*:'
    script: instance
    top_level: true
    not_after: '([\w$.]|(\?|\b(let|const|var))\s*)'
    # What the derived and inspect patterns report.
    unless:
      - '\$\s*:\s*(\(\s*)?([^\W\d][\w$]*|\(\s*\{([^;$]|\$[^\s:])*?\}|\[([^;$]|\$[^\s:])*?\])\s*=[^=>]'
      - '\$\s*:\s*(console\.(log|debug|info|table|dir)\s*\(|\{\s*console\.(log|debug|info|table|dir)\s*\(([^;$\n]|\$[^\s:])*\)\s*;?\s*\})'
adopted:
  - {regex: '\$effect\s*\(', files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]}
examples:
  match:
    - {file: Title.svelte, count: 3, code: "<script>\n  $: if (open) focus();\n  $: document.title = title;\n  $: $theme = choice;\n</script>"}
    - {file: Tight.svelte, count: 2, code: "<script>let open;$:{ console.log(open); save(); }$:save(open)</script>"}
  no_match:
    - "<script>\n  $: total = price * count;\n  $: console.log(total);\n  const names = { $: 'dollar' };\n</script>"
    - "<script lang=\"ts\">\n  let clicks$: Observable<Event>;\n  let $: JQuery;\n  const query = loaded ? $ : null;\n</script>"
    - "<script>onMount(() => focus());</script>\n<p>Price in US$: {price}</p>"
  adopted:
    - "<script>$effect(() => focus());</script>"
