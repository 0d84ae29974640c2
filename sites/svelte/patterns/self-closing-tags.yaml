id: self-closing-tags
title: Close non-void elements with an end tag
title_ja: 空要素以外は終了タグで閉じる
old_form: self-closing tags on elements that are not void
old_form_ja: 空要素以外での自己終了タグ
summary: Write `<div></div>`, not `<div />`. Browsers ignore the slash, so the short form means one thing to Svelte and another in HTML.
summary_ja: '`<div />` ではなく `<div></div>` と書きます。ブラウザーはスラッシュを無視するため、短い形は Svelte と HTML で意味が食い違います。'
notes: Components, void elements such as `<input />`, and SVG elements may still close themselves. The compiler warns with `element_invalid_self_closing_tag`.
notes_ja: コンポーネント、`<input />` などの空要素、SVG 要素は、これまでどおり自己終了タグで書けます。コンパイラーは `element_invalid_self_closing_tag` を警告します。
keywords: [element_invalid_self_closing_tag]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue]
urgency: deprecated
search_signatures: ["<div />", "<span />", "<td />", "<textarea />"]
before: |
  <div class="spinner"><span /></div>
replacement: |
  <div class="spinner"><span></span></div>
replacement_language: svelte
docs:
  - {label: "Compiler warnings", url: "https://svelte.dev/docs/svelte/compiler-warnings"}
tools:
  - {label: The official migration of self-closing tags, command: npx sv migrate self-closing-tags}
files: ["*.{svelte,svx}"]
detect:
  # Attributes are skipped by their quotes and braces, so an arrow function's ">" does not end the tag.
  - regex: '<(?<name>[a-z][a-z0-9]*(-[a-z0-9]+)+|a|abbr|address|article|aside|audio|b|blockquote|button|canvas|caption|cite|code|colgroup|datalist|dd|del|details|dialog|div|dl|dt|em|fieldset|figcaption|figure|footer|form|h[1-6]|header|i|iframe|ins|kbd|label|legend|li|main|mark|menu|meter|nav|object|ol|optgroup|option|output|p|picture|pre|progress|q|s|section|select|small|span|strong|sub|summary|sup|table|tbody|td|template|textarea|tfoot|th|thead|time|tr|u|ul|video)\b(?<attributes>([^<>{}"''/]*("[^"]*"|''[^'']*''|\{[^{}]*(\{[^{}]*(\{[^{}]*\}[^{}]*)*\}[^{}]*)*\}))*[^\s<>{}"''/]*(\s+[^\s<>{}"''/]+)*)\s*/>'
    self_closing: true
    # The second is for the elements of SVG and MathML that have a hyphen.
    unless: ['<[\w-]+[^\w\s/-]', '<(font-face(-\w+)?|color-profile|missing-glyph|annotation-xml)[\s/]']
    fix: '<${name}${attributes}></${name}>'
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: '<div class="spinner" />'
      fixed: '<div class="spinner"></div>'
    - file: Demo.svelte
      count: 2
      code: '<span/><button onclick={() => { if (a > b) go(); }} />'
      fixed: '<span></span><button onclick={() => { if (a > b) go(); }}></button>'
    - file: Demo.svelte
      count: 2
      code: '<a-frame/><iconify-icon icon="mdi:home" />'
      fixed: '<a-frame></a-frame><iconify-icon icon="mdi:home"></iconify-icon>'
  no_match:
    - file: Demo.svelte
      code: '<svg><font-face /><font-face-uri/></svg><enhanced:img src="./a.png" /><a.b />'
    - file: Demo.svelte
      code: '<div><input value="a" /><br /><Spinner /></div>'
    - file: Demo.svelte
      code: '<svg><path d="M0 0" /><animate dur="1s" /><line x1="0" /></svg><param name="a" /><base href="/" />'
    - file: Demo.svelte
      code: '<div title="<b />">Hi</div>'
