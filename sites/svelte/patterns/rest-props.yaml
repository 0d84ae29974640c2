id: rest-props
title: Collect remaining props with a rest property
title_ja: 残りの props は rest プロパティで受け取る
old_form: $$props and $$restProps
old_form_ja: $$props と $$restProps
summary: A rest property in the `$props()` destructuring replaces `$$restProps`. Leave out the destructuring to get what `$$props` held.
summary_ja: '`$$restProps` は、`$props()` の分割代入の rest プロパティに置き換えます。`$$props` に当たるものが必要なら、分割代入せずに受け取ります。'
notes: Both old names are compile errors in runes mode. The rest now includes event handlers and `children`, unless you name them.
notes_ja: Runes モードでは、どちらの旧名もコンパイルエラーになります。個別に取り出さないかぎり、イベントハンドラーや `children` も rest に含まれます。
keywords: [spread props, legacy_rest_props_invalid, legacy_props_invalid]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue]
urgency: deprecated
search_signatures: ["$$restProps", "$$props"]
before: |
  <input {...$$restProps} class="field {$$props.class}" />
replacement: |
  <script>
    let { class: className = '', ...rest } = $props();
  </script>

  <input {...rest} class="field {className}" />
replacement_language: svelte
docs:
  - {label: "$$props and $$restProps", url: "https://svelte.dev/docs/svelte/legacy-$$props-and-$$restProps"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  - text: '$$restProps'
  - text: '$$props'
adopted:
  - regex: '\.\.\.[\w$]+\s*,?\s*\}\s*(:[^=]+)?=\s*\$props\('
examples:
  match:
    - file: Demo.svelte
      count: 2
      code: '<input {...$$restProps} class={$$props.class} />'
  no_match:
    - file: Demo.svelte
      code: |
        <script lang="ts">type $$Props = { id: string };</script>
        <p>Avoid $$props.</p>
  adopted:
    - file: Demo.svelte
      code: '<script>let { id, ...rest } = $props();</script>'
