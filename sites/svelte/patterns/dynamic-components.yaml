id: dynamic-components
title: Render a component variable directly
title_ja: コンポーネントの変数はそのまま描画する
old_form: <svelte:component>
old_form_ja: <svelte:component>
summary: In runes mode `<Icon />` follows the variable `Icon` as it changes, so `<svelte:component>` is no longer needed.
summary_ja: Runes モードでは `<Icon />` が変数 `Icon` の変化に追従するため、`<svelte:component>` は不要です。
notes: The name must start with a capital or contain a dot, as in `<item.icon />`. Convert the file to runes first; in legacy mode the tag does not follow the variable. The compiler warns with `svelte_component_deprecated`.
notes_ja: 名前は大文字で始めるか、`<item.icon />` のようにドットを含めます。レガシーモードでは変数の変化に追従しないため、先にファイルを Runes に移行してください。コンパイラーは `svelte_component_deprecated` を警告します。
keywords: [動的コンポーネント, svelte_component_deprecated]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, vue, angular]
urgency: deprecated
search_signatures: ["<svelte:component"]
before: |
  <script>
    export let icon;
  </script>

  <svelte:component this={icon} size={16} />
replacement: |
  <script>
    let { icon: Icon } = $props();
  </script>

  <Icon size={16} />
replacement_language: svelte
docs:
  - {label: "<svelte:component>", url: "https://svelte.dev/docs/svelte/legacy-svelte-component"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  - code: '<svelte:component $$$BEFORE this={$NAME} $$$AFTER />'
    where: &tag {NAME: '^([A-Z]\w*|[A-Za-z]\w*(\.\w+)+)$'}
    file_has: &runes '\$(props|state|derived|effect)(\.(raw|by|pre))?\s*[(<]'
    fix: '<$NAME $$$BEFORE $$$AFTER />'
  - code: '<svelte:component $$$BEFORE this={$NAME} $$$AFTER>$$$CHILDREN</svelte:component>'
    where: *tag
    file_has: *runes
    fix: '<$NAME $$$BEFORE $$$AFTER>$$$CHILDREN</$NAME>'
  - {text: '<svelte:component', regions: [tag], file_has: *runes, not_fixed: 'A tag needs a name that has a capital or a dot; give the value one first.'}
  - {text: '<svelte:component', regions: [tag], not_fixed: Only in runes mode does a tag follow its variable; convert the component first.}
adopted:
  - regex: '<[a-z]\w*\.\w+[\s/>]'
    regions: [tag]
  - regex: '[{,]\s*[a-z]\w*:\s*[A-Z]\w*\s*[,=}][^;]*\$props\('
examples:
  match:
    - file: Demo.svelte
      count: 3
      code: |
        <script>
          let { Icon, item, icon } = $props();
        </script>

        <svelte:component this={Icon} size={16} />
        <svelte:component this={item.view}>Hi</svelte:component>
        <svelte:component this={icon} />
      fixed: |
        <script>
          let { Icon, item, icon } = $props();
        </script>

        <Icon size={16} />
        <item.view>Hi</item.view>
        <svelte:component this={icon} />
    - file: Legacy.svelte
      count: 1
      code: |
        <svelte:component this={Icon}>Hi</svelte:component>
      fixed: |
        <svelte:component this={Icon}>Hi</svelte:component>
  no_match:
    - file: Demo.svelte
      code: |
        <svelte:element this={tag}>Hi</svelte:element>
        <!-- <svelte:component this={icon} /> -->
  adopted:
    - file: Demo.svelte
      code: '<item.icon />'
