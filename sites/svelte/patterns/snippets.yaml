id: snippets
title: Pass markup with snippets
title_ja: マークアップはスニペットで渡す
old_form: slots
old_form_ja: スロット
summary: Snippets replace slots. Content arrives as a prop, `children` by default, and `{@render}` draws it, with arguments if it needs them.
summary_ja: スロットはスニペットに置き換わりました。コンテンツは prop（既定では `children`）として届き、`{@render}` で描画します。引数も渡せます。
notes: A component cannot use both `<slot>` and `{@render}`. Convert a component together with the callers that fill its named slots or use `let:`. Custom elements still use `<slot>` and `slot="…"`.
notes_ja: ひとつのコンポーネントで `<slot>` と `{@render}` は併用できません。名前付きスロットや `let:` を使う呼び出し側も、同時に書き換えてください。カスタム要素では引き続き `<slot>` と `slot="…"` を使います。
keywords: [slot fallback, slot_element_deprecated, named slots, slot props, "let:"]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue, angular]
urgency: deprecated
search_signatures: ["<slot", " slot=\"", " let:", "$$slots", "<svelte:fragment"]
before: |
  <article>
    {#if $$slots.header}
      <header><slot name="header" /></header>
    {/if}
    <slot />
  </article>
replacement: |
  <script>
    let { header, children } = $props();
  </script>

  <article>
    {#if header}
      <header>{@render header()}</header>
    {/if}
    {@render children?.()}
  </article>
replacement_language: svelte
docs:
  - {label: "{#snippet}", url: "https://svelte.dev/docs/svelte/snippet"}
  - {label: "{@render}", url: "https://svelte.dev/docs/svelte/@render"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  # A custom element's slots are the browser's own.
  - regex: '<slot[\s/>]'
    regions: [tag]
    file_lacks: '<svelte:options\s[^<>]*\b(customElement|tag)\b'
  - regex: '<svelte:fragment[\s/>]'
    regions: [tag]
  - regex: 'slot\s*='
    attribute: true
    file_lacks: '</[a-z][a-z0-9]*-[\w-]*>'
  # So is slot=… in one. `unless` passes over the siblings to the parent's end tag.
  - regex: 'slot\s*='
    attribute: true
    file_has: '</[a-z][a-z0-9]*-[\w-]*>'
    in_tag: '<([a-z][a-z0-9]*|svelte:\w+)\s'
    unless: '([^<]|<[^a-zA-Z/]|</?[a-z][a-z0-9]*[\s/>]|<([a-z][a-z0-9]*-[\w-]*|[A-Z][\w.]*)[^<]*(/>|</[\w.-]+>))*</[a-z][a-z0-9]*-[\w-]*>'
  - regex: 'slot\s*='
    attribute: true
    file_has: '</[a-z][a-z0-9]*-[\w-]*>'
    in_tag: '<([a-z][a-z0-9]*-[\w-]*|[A-Z][\w.]*)\s'
    unless: '[^<]*(/>|</[\w.-]+>)([^<]|<[^a-zA-Z/]|</?[a-z][a-z0-9]*[\s/>]|<([a-z][a-z0-9]*-[\w-]*|[A-Z][\w.]*)[^<]*(/>|</[\w.-]+>))*</[a-z][a-z0-9]*-[\w-]*>'
  - regex: 'let:[\w$]'
    attribute: true
  - text: '$$slots'
    file_lacks: '<svelte:options\s[^<>]*\b(customElement|tag)\b'
adopted:
  - text: "{@render"
  - text: "{#snippet"
examples:
  match:
    - {file: Card.svelte, count: 2, code: "{#if $$slots.header}<slot name=\"header\" />{/if}"}
    - {file: Page.svelte, count: 2, code: "<List let:item><b slot=\"title\">Hi</b></List>"}
    - file: Menu.svelte
      count: 2
      code: |
        <tea-card><b slot="a">A</b><x-icon slot="b"></x-icon></tea-card>
        <Panel><x-icon slot="c"></x-icon><b slot="d"><x-icon></x-icon></b></Panel>
  no_match:
    - file: TeaCard.svelte
      code: |
        <svelte:options customElement="tea-card" />
        <slot name="title"></slot>
    - "<div data-slot=\"card\"><slot-machine></slot-machine></div>"
    - "<script>const slot = '<slot />';</script>"
  adopted:
    - "{@render children()}"
