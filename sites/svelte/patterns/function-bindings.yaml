id: function-bindings
title: Transform a bound value with a getter and setter
title_ja: バインドする値はゲッターとセッターで加工する
old_form: a value paired with an input handler
old_form_ja: value と input ハンドラーの組み合わせ
summary: '`bind:value={get, set}` takes two functions, so you can check or convert input without pairing `value` with a handler.'
summary_ja: '`bind:value={get, set}` には関数を 2 つ渡せます。`value` とハンドラーを組み合わせなくても、入力の検証や変換ができます。'
notes: For a read-only binding such as `clientWidth`, pass `null` as the getter.
notes_ja: '`clientWidth` のような読み取り専用のバインディングでは、ゲッターに `null` を渡します。'
keywords: [validate input, input mask]
since: svelte@5.9.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue]
urgency: optional
search_signatures: ["target.value.", "currentTarget.value."]
before: |
  <script>
    let code = '';
  </script>

  <input value={code} on:input={(event) => (code = event.target.value.toUpperCase())} />
replacement: |
  <script>
    let code = $state('');
  </script>

  <input bind:value={() => code, (text) => (code = text.toUpperCase())} />
replacement_language: svelte
docs:
  - {label: "bind:", url: "https://svelte.dev/docs/svelte/bind"}
files: ["*.{svelte,svx}"]
detect:
  - regex: 'on:?input=\{\s*\(?[^()={}]*\)?\s*=>\s*[({]?\s*[\w$.]+\s*=[^=>{};][^{};\n]*?([tT]arget\.value\.\w+\(|\w\(\w+\.\w*[tT]arget\.value\b)'
    attribute: true
    file_has: '\s(value=|\{value\})'
adopted:
  - regex: 'bind:\w+=\{\s*(\(\)\s*=>|[\w$.]+\s*,)'
    attribute: true
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: '<input value={code} oninput={(e) => (code = e.currentTarget.value.trim())} />'
    - file: Demo.svelte
      count: 1
      code: '<input value={age} on:input={(e) => (age = clamp(e.target.value))} />'
  no_match:
    - file: Demo.svelte
      code: '<input value={code} oninput={(e) => search(e.currentTarget.value)} />'
    - file: Demo.svelte
      code: '<input {value} oninput={(e) => (value = e.currentTarget.value)} />'
  adopted:
    - file: Demo.svelte
      code: '<input bind:value={() => code, setCode} />'
