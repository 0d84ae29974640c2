id: props
title: Declare props with $props()
title_ja: props は $props() で宣言する
old_form: props declared with export
old_form_ja: export で宣言した props
summary: One `$props()` destructuring replaces every `export let`. A prop that a parent may bind to is marked with `$bindable()`.
summary_ja: 個々の `export let` は、`$props()` の分割代入ひとつにまとまります。親からバインドできる prop には `$bindable()` を付けます。
notes: 'The first rune in a component switches the whole file to runes mode, where `export let` and `$:` are compile errors, so convert a file in one go. `export const` and `export function` still expose values on the instance. If a bindable prop has a default, every parent must bind a defined value, or mounting throws `props_invalid_value`. `export { look as class }` declares a prop too, and becomes `let { class: look } = $props()`; left as it is, it turns into a plain export with no warning.'
notes_ja: 'Rune をひとつでも使うとファイル全体が Runes モードになり、`export let` と `$:` はコンパイルエラーになります。ファイル単位でまとめて書き換えてください。`export const` と `export function` は、これまでどおりインスタンスの API を公開します。バインド可能な prop に既定値を付けると、親は必ず `undefined` 以外の値をバインドしなければならず、そうでないとマウント時に `props_invalid_value` が発生します。`export { look as class }` も prop の宣言で、`let { class: look } = $props()` に書き換えます。そのまま残すと、警告なしにただのエクスポートになります。'
keywords: [default value, bindable, legacy_export_invalid]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue, angular]
urgency: deprecated
search_signatures: ["export let ", " as class }"]
before: |
  <script>
    export let label;
    export let value;
  </script>

  <label>{label} <input bind:value /></label>
replacement: |
  <script>
    let { label, value = $bindable() } = $props();
  </script>

  <label>{label} <input bind:value /></label>
replacement_language: svelte
docs:
  - {label: "$props", url: "https://svelte.dev/docs/svelte/$props"}
  - {label: "$bindable", url: "https://svelte.dev/docs/svelte/$bindable"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  - regex: 'export\s+let\b'
    script: instance
    top_level: true
    not_after: '[\w$.]'
  # Exporting a `let` by name makes a prop too, unless the component uses runes.
  - code: 'let $NAME; $$$; export { $$$, $NAME, $$$ }'
    at: 'export'
    script: instance
    top_level: true
    # It spares the parsing of the many files whose only list is `{ x as class }`, which the last rule finds.
    file_has: &list 'export\s*\{([^}]*,|\s*[\w$]+\s*\}|[^}]*\bas\s+([^c\s]|c[^l]|cl[^a]|cla[^s]|clas[^s]|class[\w$]))'
    file_lacks: '\$(state|derived|effect|props)(\.\w+)?\s*[(<]'
  - code: 'let $NAME; $$$; export { $$$, $NAME as $_, $$$ }'
    at: 'export'
    script: instance
    top_level: true
    file_has: *list
    file_lacks: '\$(state|derived|effect|props)(\.\w+)?\s*[(<]'
  - code: 'export { $$$, $NAME, $$$ }; $$$; let $NAME; $$$'
    at: 'export'
    script: instance
    top_level: true
    file_has: *list
    file_lacks: '\$(state|derived|effect|props)(\.\w+)?\s*[(<]'
  - code: 'export { $$$, $NAME as $_, $$$ }; $$$; let $NAME; $$$'
    at: 'export'
    script: instance
    top_level: true
    file_has: *list
    file_lacks: '\$(state|derived|effect|props)(\.\w+)?\s*[(<]'
  # Such a name is a prop even if it is not the first of its `let`.
  - regex: 'export\s*\{[^}]*\bas\s+(class|for)\b'
    script: instance
    top_level: true
    not_after: '[\w$.]'
    file_lacks: '\$(state|derived|effect|props)(\.\w+)?\s*[(<]'
adopted:
  - regex: '\$props\s*\('
examples:
  match:
    - {file: Card.svelte, count: 2, code: "<script>\n  export let title;\n  export let open = false;\n</script>"}
    - {file: Tight.svelte, count: 3, code: "<script lang=\"ts\" generics=\"T extends Array<{ id: 1 }>\">export let a: T, b;export  let c; export\n  let d;</script>"}
    - file: Box.svelte
      count: 3
      code: |
        <script lang="ts">
          export { look as class };
          let look: string = '';
          let size = 16;
          let id;
          function stop() {}
          export { stop, size };
          export { id as for };
        </script>
    - file: Box.svelte
      count: 1
      code: |
        <script>
          let id, look;
          export { look as class };
        </script>
  no_match:
    - file: Timer.svelte
      code: |
        <script module>
          let made = 0;
          export { made };
        </script>
        <script>
          let count = 0;
          const unit = 'ms';
          export { unit };
        </script>
    - file: Timer.svelte
      code: |
        <script>
          let count = $state(0);
          export { count };
        </script>
    - "<script lang=\"ts\">\n  namespace Sizes {\n    export let small = 1;\n  }\n  export const letter = 'a';\n</script>"
    - "<svelte:head>\n  <script type=\"module\">export let theme;</script>\n</svelte:head>"
    - "<script module>\n  export let shared = 0;\n</script>"
    - "<script>\n  // export let title;\n  const sample = 'export let title';\n</script>"
    - "<p>Write export let to declare a prop.</p>"
  adopted:
    - "<script>let { title } = $props();</script>"
