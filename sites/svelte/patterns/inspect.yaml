id: inspect
title: Log state changes with $inspect
title_ja: 状態の変化は $inspect で確認する
old_form: '$: console.log()'
old_form_ja: '$: console.log()'
summary: "`$inspect` logs its arguments whenever they change, deep changes included, and drops out of production builds."
summary_ja: "`$inspect` は引数が変わるたびに、ネストした値の変更も含めてログを出します。本番ビルドには残りません。"
notes: Chain `.with(callback)` to use something other than `console.log`. Logging that must run in production belongs in `$effect`.
notes_ja: "`console.log` 以外で出力するには `.with(callback)` をつなげます。本番でも必要なログは `$effect` に書いてください。"
keywords: [debug, console_log_state, デバッグ]
since: svelte@5.0.0
date_added: 2026-12-20
category: tooling
frameworks: [svelte4]
urgency: deprecated
search_signatures: ["$: console."]
before: |
  <script>
    export let cart;
    $: console.log(cart);
  </script>
replacement: |
  <script>
    let { cart } = $props();
    $inspect(cart);
  </script>
replacement_language: svelte
docs:
  - {label: "$inspect", url: "https://svelte.dev/docs/svelte/$inspect"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  - regex: '\$\s*:\s*(console\.(log|debug|info|table|dir)\s*\(|\{\s*console\.(log|debug|info|table|dir)\s*\(([^;$\n]|\$[^\s:])*\)\s*;?\s*\})'
    script: instance
    top_level: true
    not_after: '([\w$.]|(\?|\b(let|const|var))\s*)'
adopted:
  - {regex: '\$inspect\s*\(', files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]}
examples:
  match:
    - {file: Cart.svelte, count: 2, code: "<script>\n  $: console.log(cart);\n  $: {\n    console.table(cart.items);\n  }\n</script>"}
  no_match:
    - "<script>\n  console.log(cart);\n  $: if (cart) save();\n</script>"
    - "<script>\n  $: {\n    console.log(cart);\n    save(cart);\n  }\n</script>"
  adopted:
    - "<script>$inspect(cart);</script>"
