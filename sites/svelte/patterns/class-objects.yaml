id: class-objects
title: Build class names from objects and arrays
title_ja: クラス名はオブジェクトと配列で組み立てる
old_form: 'class: directives and clsx()'
old_form_ja: 'class: ディレクティブや clsx()'
summary: The `class` attribute accepts objects and arrays, as `clsx` does. Unlike `class:`, this also works on components.
summary_ja: '`class` 属性には、`clsx` と同じようにオブジェクトや配列を渡せます。`class:` と違い、コンポーネントにも使えます。'
notes: The `class:` directive still works. Svelte does not resolve conflicting Tailwind classes, so keep `twMerge` where you rely on it. The `ClassValue` type came later, in 5.19.
notes_ja: '`class:` ディレクティブも引き続き使えます。Tailwind のクラスの競合は解決されないので、必要な箇所では `twMerge` を残してください。`ClassValue` 型は、のちの 5.19 で追加されました。'
keywords: [toggle class, classnames]
since: svelte@5.16.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue, angular]
urgency: optional
search_signatures: [" class:", "\tclass:", "class={clsx("]
before: |
  <script>
    let { active, enabled } = $props();
  </script>

  <div class="tab" class:active class:muted={!enabled}>Home</div>
replacement: |
  <script>
    let { active, enabled } = $props();
  </script>

  <div class={['tab', { active, muted: !enabled }]}>Home</div>
replacement_language: svelte
docs:
  - {label: "class", url: "https://svelte.dev/docs/svelte/class"}
files: ["*.{svelte,svx}"]
detect:
  - regex: 'class:[^\s=>/]'
    attribute: true
  # Only on elements: a component may expect its class prop to be a string.
  - regex: '<[a-z][\w:-]*\s([^<>]|=>)*?\bclass=["'']?\{(?<at>clsx|classnames|classNames)\('
adopted:
  - regex: 'class=\{\s*[\[{]'
    attribute: true
examples:
  match:
    - file: Demo.svelte
      count: 2
      code: "<div class:active class={clsx('tab', size)}></div>"
  no_match:
    - file: Demo.svelte
      code: |
        <script>let { class:className } = $props();</script>
        <div class={twMerge(clsx(a, b))}></div>
    - file: Demo.svelte
      code: '<Button class={clsx(a, b)} />'
  adopted:
    - file: Demo.svelte
      code: "<div class={['tab', { active }]}></div>"
