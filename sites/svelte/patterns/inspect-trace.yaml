id: inspect-trace
title: Find out why an effect ran with $inspect.trace
title_ja: エフェクトの再実行の原因を $inspect.trace で調べる
old_form: logging to find out why an effect ran
old_form_ja: エフェクトの実行理由を調べるためのログ
summary: '`$inspect.trace()` prints which state made the surrounding effect or derived value run again.'
summary_ja: '`$inspect.trace()` は、それを含むエフェクトや算出値がどの状態の変化で再実行されたかを表示します。'
notes: It must be the first statement of the function, and works only in development.
notes_ja: 関数の最初の文として書く必要があり、開発時にだけ動作します。
keywords: [debug reactivity, infinite loop]
since: svelte@5.14.0
date_added: 2026-12-20
category: tooling
frameworks: [all]
urgency: optional
search_signatures: []
replacement: |
  <script>
    let { title, unread } = $props();

    $effect(() => {
      $inspect.trace('title');
      document.title = `(${unread}) ${title}`;
    });
  </script>
replacement_language: svelte
docs:
  - {label: "$inspect", url: "https://svelte.dev/docs/svelte/$inspect"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect: []
adopted:
  - text: '$inspect.trace'
examples:
  adopted:
    - file: Demo.svelte
      code: '<script>$effect(() => { $inspect.trace(); });</script>'
