release: svelte@5.0.0
source: https://svelte.dev/docs/svelte/v5-migration-guide
headings:
  - heading: let → $state
    patterns: [state]
  - heading: '$: → $derived/$effect'
    patterns: [derived, effect, inspect]
  - heading: export let → $props
    patterns: [props, rest-props]
  - heading: Event changes
    patterns: [event-attributes]
  - heading: Component events
    patterns: [callback-props]
  - heading: Bubbling events
    patterns: [event-attributes, callback-props]
  - heading: Event modifiers
    patterns: [event-attributes]
  - heading: Multiple event handlers
    patterns: [event-attributes]
  - heading: Snippets instead of slots
    patterns: [snippets]
  - heading: Default content
    patterns: [snippets]
  - heading: Multiple content placeholders
    patterns: [snippets]
  - heading: Passing data back up
    patterns: [snippets]
  - heading: Migration script
    patterns: [migration-tasks]
    note: >-
      The plan names the script as a tool. It marks what it could not convert with `@migration-task`.
    note_ja: >-
      このスクリプトは、計画にツールとして表示されます。変換できなかった箇所には `@migration-task` の印が付きます。
  - heading: 'Migration script: run'
    patterns: [legacy-shims]
  - heading: 'Migration script: Event modifiers'
    patterns: [legacy-shims]
  - heading: Things that are not automigrated
    patterns: [callback-props, effect-pre]
  - heading: Components are no longer classes
    patterns: [mount]
    check: >-
      A component that comes from a package, or is chosen at run time, cannot be made with `new` either. Its import
      does not show that it is a component.
    check_ja: >-
      パッケージのコンポーネントや実行時に選ぶコンポーネントも、`new` では作れません。インポートからは、それがコンポーネントかどうか分かりません。
  - heading: Server API changes
    patterns: [server-render]
  - heading: Component typing changes
    patterns: [component-type]
  - heading: bind:this changes
    patterns: [mount]
  - heading: '`<svelte:component>` is no longer necessary'
    patterns: [dynamic-components]
  - heading: Dot notation indicates a component
    note: >-
      `<a.b>` was an element with a dot in its name, which no browser defines.
    note_ja: >-
      `<a.b>` は名前にドットを含む要素でしたが、そのような要素を定義しているブラウザーはありません。
  - heading: Whitespace handling changed
    check: >-
      Space at the start and end of an element's content is dropped, so look for words that now run together. Whether
      the space showed depends on the CSS.
    check_ja: >-
      要素の内容の先頭と末尾の空白は削除されるため、単語がつながっていないか確認してください。その空白が見えていたかどうかは CSS によります。
  - heading: Modern browser required
    check: >-
      Svelte 5 needs `Proxy` and `ResizeObserver`, which rules out Internet Explorer. Your visitors' browsers are not
      in the code.
    check_ja: >-
      Svelte 5 には `Proxy` と `ResizeObserver` が必要で、Internet Explorer では動きません。訪問者のブラウザーはコードからは分かりません。
  - heading: Changes to compiler options
    patterns: [compiler-options, options-tag]
  - heading: The `children` prop is reserved
    patterns: [children-prop]
  - heading: Bindings to component exports are not allowed
    mentions: ['bind:']
    check: >-
      Once a component uses runes, its parents must reach an `export const` or `export function` through `bind:this`,
      and not bind to it. The binding and the export are in different files.
    check_ja: >-
      Runes を使うコンポーネントの `export const` や `export function` には、親からバインドせず `bind:this` 経由でアクセスします。バインディングとエクスポートは別のファイルにあります。
  - heading: Bindings need to be explicitly defined using `$bindable()`
    patterns: [props]
    mentions: ['bind:']
    check: >-
      When you convert a component, mark each prop that a parent binds with `$bindable()`. The bindings are in other
      files; `svelte-check` finds them.
    check_ja: >-
      コンポーネントを変換するときは、親がバインドしている prop に `$bindable()` を付けてください。バインディングは別のファイルにありますが、`svelte-check` で見つかります。
  - heading: '`accessors` option is ignored'
    patterns: [options-accessors-immutable]
  - heading: '`immutable` option is ignored'
    patterns: [options-accessors-immutable]
  - heading: Classes are no longer "auto-reactive"
    patterns: [reactive-builtins, kit-data-mutation]
    check: >-
      In runes mode, assigning to a field of a class instance updates nothing unless the field is `$state`. Only types
      tell an instance from a plain object. Nor does changing a member of a prop, unless the parent passed
      state, which data from `load` is not.
    check_ja: >-
      Runes モードでは、クラスのインスタンスのフィールドに代入しても、`$state` でなければ何も更新されません。インスタンスと通常のオブジェクトは型でしか区別できません。prop のメンバーの変更も、親が状態を渡していなければ反映されません。`load` のデータは状態ではありません。
  - heading: Touch events are passive
    patterns: [passive-touch-events]
    mentions: [touchstart, touchmove]
    check: >-
      A touch handler that is declared outside its attribute cannot prevent the default either. The audit does not
      follow the name.
    check_ja: >-
      属性の外で宣言したタッチハンドラーも、既定の動作は止められません。監査は名前をたどりません。
  - heading: Attribute/prop syntax is stricter
    patterns: [unquoted-attributes, quoted-expressions]
  - heading: HTML structure is stricter
    patterns: [table-structure]
    check: >-
      Other nesting that a browser would repair, such as a `<div>` in a `<p>`, is an error too. It can span
      components; the compiler and the development server name each case. Mend these before the official migration,
      which skips a file that does not compile.
    check_ja: >-
      `<p>` の中の `<div>` など、ブラウザーが修復するほかの入れ子もエラーになります。コンポーネントをまたぐこともあり、コンパイラーと開発サーバーが個別に報告します。公式の移行ツールはコンパイルできないファイルを飛ばすため、先に直してください。
  - heading: Stricter `@const` assignment validation
    mentions: ['@const']
    check: >-
      Do not assign to a name that `{@const}` destructures. That takes the template's scopes to see; the compiler
      names each case.
    check_ja: >-
      `{@const}` で分割代入した名前には代入しないでください。検出にはテンプレートのスコープが必要で、コンパイラーが個別に報告します。
  - heading: :is(...), :has(...), and :where(...) are scoped
    mentions: [':is(', ':has(', ':where(', ':not(', '@apply']
    check: >-
      Wrap in `:global(…)` the parts of these selectors that match outside the component, and add `:global` to rules
      whose `@apply` makes one. What a selector matches is not in its text; look for `css_unused_selector` warnings.
    check_ja: >-
      これらのセレクターのうちコンポーネントの外に一致する部分は `:global(…)` で囲み、`@apply` がそれを生成するルールには `:global` を付けてください。何に一致するかはテキストからは分からないため、`css_unused_selector` の警告を確認します。
  - heading: CSS hash position no longer deterministic
    check: >-
      Selectors and snapshots that depend on the order within `class`, such as `[class^="card"]`, may need changing.
      They can be anywhere, in tests too.
    check_ja: >-
      `[class^="card"]` のように `class` 内の順序に依存するセレクターやスナップショットは、変更が必要になることがあります。テストを含め、どこにでもありえます。
  - heading: Scoped CSS uses :where(...)
    check: >-
      Scoped selectors may be less specific than before, so compare pages where global styles compete with them. Only
      the rendered page shows which rule wins.
    check_ja: >-
      スコープ付きセレクターの詳細度が下がることがあるため、グローバルなスタイルと競合するページを見比べてください。どのルールが勝つかは、描画したページでしか分かりません。
  - heading: Error/warning codes have been renamed
    patterns: [ignore-codes]
    mentions: [onwarn, compiler-warnings, compilerWarnings, warningFilter]
    check: >-
      Codes in `onwarn` filters and in `svelte-check --compiler-warnings` need underscores too. There they are strings
      like any other.
    check_ja: >-
      `onwarn` のフィルターや `svelte-check --compiler-warnings` のコードもアンダースコアにしてください。そこではただの文字列です。
  - heading: Reduced number of namespaces
    patterns: [compiler-options]
  - heading: beforeUpdate/afterUpdate changes
    patterns: [effect-pre]
  - heading: '`contenteditable` behavior change'
    mentions: [contenteditable, 'bind:textContent', 'bind:innerText', 'bind:innerHTML']
    check: >-
      An element with `bind:textContent`, `bind:innerText` or `bind:innerHTML` no longer updates the expressions
      inside it; assign to the bound variable. Text does not show whether they ever change.
    check_ja: >-
      `bind:textContent`、`bind:innerText`、`bind:innerHTML` のある要素では、中の式が更新されなくなります。バインドした変数に代入してください。式の値が変わるかどうかは、テキストからは分かりません。
  - heading: '`oneventname` attributes no longer accept string values'
    patterns: [string-event-attributes]
  - heading: '`null` and `undefined` become the empty string'
    check: >-
      Markup that printed the words `null` or `undefined` now prints nothing, which may change snapshots. The values
      are known only at run time.
    check_ja: >-
      `null` や `undefined` という語を表示していたマークアップは何も表示しなくなり、スナップショットが変わることがあります。値は実行時にしか分かりません。
  - heading: '`bind:files` values can only be `null`, `undefined` or `FileList`'
    mentions: ['bind:files']
    check: >-
      Give a variable of `bind:files` only those, and not an array. Text does not show what is assigned to it.
    check_ja: >-
      `bind:files` の変数には、配列ではなくこれらの値だけを代入してください。何が代入されるかは、テキストからは分かりません。
  - heading: Bindings now react to form resets
    patterns: [default-value]
    mentions: ['bind:']
    check: >-
      Resetting a form, which `use:enhance` does after a success, now resets its bound variables too. Try forms that
      should keep their values; the reset may come from anywhere.
    check_ja: >-
      フォームをリセットすると、バインドした変数もリセットされます。`use:enhance` は成功後にリセットします。値を保持したいフォームを試してください。リセットはどこからでも起こりえます。
  - heading: '`walk` no longer exported'
    patterns: [compiler-walk]
  - heading: Content inside `svelte:options` is forbidden
    patterns: [options-content]
  - heading: '`<slot>` elements in declarative shadow roots are preserved'
    mentions: [shadowrootmode]
    check: >-
      A `<slot>` inside `<template shadowrootmode>` is now the browser's own. If it was meant to hold the component's
      content, render `children` there. Only you know which was meant.
    check_ja: >-
      `<template shadowrootmode>` の中の `<slot>` は、ブラウザー自身のスロットになります。コンポーネントの内容を入れるつもりだった場合は、そこで `children` を描画してください。どちらの意図かは作者にしか分かりません。
  - heading: '`<svelte:element>` tag must be an expression'
    patterns: [element-this-string]
  - heading: '`mount` plays transitions by default'
    patterns: [mount]
  - heading: '`<img src={...}>` and `{@html ...}` hydration mismatches are not repaired'
    mentions: ['src=', '{src}', srcset, '@html', '<img']
    check: >-
      A `src` or `{@html}` that differs between server and browser keeps the server's value. The values are known only
      at run time; development mode warns of each.
    check_ja: >-
      サーバーとブラウザーで異なる `src` や `{@html}` は、サーバーの値のままになります。値は実行時にしか分かりませんが、開発モードでは個別に警告が出ます。
  - heading: Hydration works differently
    check: >-
      Do not strip comments from rendered HTML, whether in a minifier, a hook or a CDN. That often happens outside the
      code.
    check_ja: >-
      ミニファイアー、フック、CDN のいずれでも、描画した HTML からコメントを削除しないでください。削除はコードの外で行われることがよくあります。
  - heading: '`onevent` attributes are delegated'
    check: >-
      A listener added with `addEventListener` that stops propagation keeps `onclick` and its like from running; use
      `on` from `svelte/events`. The two may be in different files.
    check_ja: >-
      `addEventListener` で登録したリスナーが伝播を止めると、`onclick` などが実行されません。`svelte/events` の `on` を使ってください。両者は別のファイルにあることがあります。
  - heading: '`--style-props` uses a different element'
    check: >-
      The wrapper of a component with `--custom` properties is now `<svelte-css-wrapper>`, so selectors such as `.list
      > div` miss it. What a selector matches is not in its text.
    check_ja: >-
      `--custom` プロパティを渡したコンポーネントのラッパーは `<svelte-css-wrapper>` になり、`.list > div` のようなセレクターには一致しません。何に一致するかはテキストからは分かりません。
