id: customizable-select
title: Put rich content in a select
title_ja: select にリッチなコンテンツを入れる
old_form: a hand-made list box
old_form_ja: 自作のリストボックス
summary: Options may contain elements such as images, so a styled native `<select>` can replace a hand-made list box.
summary_ja: option の中に画像などの要素を置けます。自作のリストボックスを、スタイルを当てたネイティブの `<select>` に置き換えられます。
notes: 'It needs `appearance: base-select`. Browsers without it show only the text of each option.'
notes_ja: '`appearance: base-select` が必要です。未対応のブラウザーでは、各 option のテキストだけが表示されます。'
keywords: [styled dropdown]
since: svelte@5.47.0
date_added: 2026-12-20
category: syntax
frameworks: [all]
urgency: optional
search_signatures: []
replacement: |
  <select aria-label="Language">
    <button><selectedcontent></selectedcontent></button>
    <option value="en"><img src="/en.svg" alt="" /> English</option>
    <option value="ja"><img src="/ja.svg" alt="" /> 日本語</option>
  </select>

  <style>
    select,
    select::picker(select) {
      appearance: base-select;
    }
  </style>
replacement_language: svelte
docs:
  - {label: "Customizable select elements", url: "https://developer.mozilla.org/en-US/docs/Learn_web_development/Extensions/Forms/Customizable_select"}
files: ["*.{svelte,svx}"]
detect: []
adopted:
  - text: '<selectedcontent'
  - text: 'base-select'
    regions: [style]
examples:
  adopted:
    - file: Demo.svelte
      code: '<select><button><selectedcontent></selectedcontent></button></select>'
