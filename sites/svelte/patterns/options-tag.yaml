id: options-tag
title: Name a custom element with customElement
title_ja: カスタム要素の名前は customElement で指定する
old_form: <svelte:options tag>
old_form_ja: <svelte:options tag>
summary: The `tag` attribute of `<svelte:options>` is a compile error in Svelte 5. `customElement` takes the same name.
summary_ja: '`<svelte:options>` の `tag` 属性は Svelte 5 ではコンパイルエラーになります。同じ名前を `customElement` に指定します。'
notes: For `tag={null}`, drop the attribute, and register the element yourself with `customElements.define`.
notes_ja: '`tag={null}` の場合は属性を削除し、`customElements.define` で自分で登録します。'
keywords: [web component]
since: svelte@4.0.0
removed_in: svelte@5.0.0
date_added: 2026-12-21
category: syntax
frameworks: [svelte4]
urgency: removed
search_signatures: ["<svelte:options tag"]
before: |
  <svelte:options tag="shop-clock" />

  <time>12:00</time>
replacement: |
  <svelte:options customElement="shop-clock" />

  <time>12:00</time>
replacement_language: svelte
docs:
  - {label: "Svelte 5 migration guide", url: "https://svelte.dev/docs/svelte/v5-migration-guide"}
files: ["*.{svelte,svx}"]
detect:
  - regex: '(?<start><svelte:options\s([^<>{}]*\s)?)(?<at>tag)(?<value>=["''][a-z])'
    regions: [tag]
    file_lacks: '\scustomElement='
    fix: '${start}customElement${value}'
  - regex: '<svelte:options\s([^<>{}]*\s)?(?<at>tag)=\{'
    regions: [tag]
examples:
  match:
    - file: Clock.svelte
      count: 1
      code: <svelte:options tag="shop-clock" />
      fixed: <svelte:options customElement="shop-clock" />
    - file: Clock.svelte
      count: 1
      code: <svelte:options tag={null} />
  no_match:
    - file: Clock.svelte
      code: |
        <svelte:options customElement={{ tag: 'shop-clock' }} />
        <Box tag="p" />
