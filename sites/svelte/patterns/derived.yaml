id: derived
title: Compute values with $derived
title_ja: 算出値は $derived で書く
old_form: '$: assignments'
old_form_ja: '$: による代入'
summary: "`$derived` replaces `$: name = expression`. It tracks whatever the expression reads as it runs, even inside the functions it calls."
summary_ja: "`$: name = 式` は `$derived` に置き換えます。式の実行中に読んだ値は、呼び出した関数の中のものまで依存関係として追跡されます。"
notes: Use `$derived.by(() => { … })` when the calculation needs statements. Keep it free of side effects; changing state inside it is an error.
notes_ja: 複数の文が必要な計算には `$derived.by(() => { … })` を使います。副作用は持たせないでください。内部で状態を変更するとエラーになります。
keywords: [reactive declaration, legacy_reactive_statement_invalid, 算出, 派生]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue, angular]
urgency: deprecated
search_signatures: ["$: "]
before: |
  <script>
    export let items;
    $: total = items.reduce((sum, item) => sum + item.price, 0);
  </script>

  <p>Total: {total}</p>
replacement: |
  <script>
    let { items } = $props();
    let total = $derived(items.reduce((sum, item) => sum + item.price, 0));
  </script>

  <p>Total: {total}</p>
replacement_language: svelte
docs:
  - {label: "$derived", url: "https://svelte.dev/docs/svelte/$derived"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  # Every `$:` statement is exactly one of derived, inspect and effect; effect.yaml repeats this regex to leave these out.
  - regex: '\$\s*:\s*(\(\s*)?([^\W\d][\w$]*|\(\s*\{([^;$]|\$[^\s:])*?\}|\[([^;$]|\$[^\s:])*?\])\s*=[^=>]'
    script: instance
    top_level: true
    not_after: '([\w$.]|(\?|\b(let|const|var))\s*)'
adopted:
  - {regex: '\$derived(\.by)?\s*[(<]', files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]}
examples:
  match:
    - {file: Cart.svelte, count: 3, code: "<script>\n  $: total = price * count;\n  $: ({ name } = user);\n  $: [first] = items;\n</script>"}
    - {file: Tight.svelte, count: 3, code: "<script>let a = 1;$:b=a*2; $ : c = b\n  $:\n    d = c</script>"}
    - {file: Bare.svelte, count: 1, code: "<script>\n  $: [a, b].forEach(save)\n  $: [c] = items\n</script>"}
  no_match:
    - "<script>\n  $: if (count > 9) reset();\n  $: console.log(count);\n  $: count === 0 && reset();\n</script>"
    - "<script>\n  $: $theme = choice;\n  $: document.title = title;\n</script>"
    - "<script module>\n  $: total = 1;\n</script>\n<script>\n  function run() {\n    $: total = 2;\n  }\n</script>"
  adopted:
    - "<script>let total = $derived(price * count);</script>"
