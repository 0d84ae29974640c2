id: default-value
title: Let a form reset to defaultValue
title_ja: フォームのリセット先は defaultValue で決める
old_form: a reset handler that restores values
old_form_ja: 値を元に戻す reset ハンドラー
summary: '`defaultValue` and `defaultChecked` set what a field returns to when its form is reset, and bound state follows.'
summary_ja: '`defaultValue` と `defaultChecked` で、フォームをリセットしたときの値を指定できます。バインドした状態も一緒に戻ります。'
notes: On first render the bound value wins, unless it is `null` or `undefined`.
notes_ja: 初回の描画では、`null` か `undefined` でないかぎり、バインドした値が優先されます。
keywords: [form reset, initial value]
since: svelte@5.6.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react]
urgency: optional
search_signatures: ["on:reset", "onreset="]
before: |
  <script>
    let city = 'Kyoto';
  </script>

  <form on:reset|preventDefault={() => (city = 'Kyoto')}>
    <input bind:value={city} />
    <button type="reset">Reset</button>
  </form>
replacement: |
  <script>
    let city = $state();
  </script>

  <form>
    <input bind:value={city} defaultValue="Kyoto" />
    <button type="reset">Reset</button>
  </form>
replacement_language: svelte
docs:
  - {label: "bind:", url: "https://svelte.dev/docs/svelte/bind"}
files: ["*.{svelte,svx}"]
detect:
  - regex: 'on:?reset[\w|]*=\{\s*\(\w*\)\s*=>[^}]*[\w\s]=[^=>]'
    attribute: true
    file_has:
      - '<form\b'
      - 'bind:(value|checked)'
adopted:
  - regex: 'default(Value|Checked)\b'
    attribute: true
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: "<form onreset={() => (city = 'Kyoto')}><input bind:value={city} /></form>"
  no_match:
    - file: Demo.svelte
      code: "<form onreset={() => track('reset')}><input bind:value={city} /></form>"
  adopted:
    - file: Demo.svelte
      code: '<input bind:value={city} defaultValue="Kyoto" />'
