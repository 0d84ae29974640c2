id: kit-form-button-props
title: Tell submit buttons apart with a field
title_ja: 送信ボタンはフィールドで区別する
old_form: a remote form's buttonProps
old_form_ja: リモートフォームの buttonProps
summary: A remote form with several buttons uses one field for the choice, spread with `.as('submit', value)`. It replaces `buttonProps`.
summary_ja: ボタンが複数あるリモートフォームでは、どれが押されたかをひとつのフィールドで表し、`.as('submit', value)` をスプレッドします。`buttonProps` の後継です。
notes: '`buttonProps` has been removed. Merge the handlers into one form, and add the field to its schema.'
notes_ja: '`buttonProps` は削除されました。ハンドラーをひとつのフォームにまとめ、スキーマにそのフィールドを追加してください。'
keywords: [multiple submit buttons]
since: sveltekit@2.50.0
removed_in: sveltekit@2.50.0
date_added: 2026-12-20
category: syntax
frameworks: [all]
urgency: removed
search_signatures: [".buttonProps"]
before: |
  <script>
    import { publish, save } from './posts.remote.js';
  </script>

  <form {...save}>
    <button>Save</button>
    <button {...publish.buttonProps}>Publish</button>
  </form>
replacement: |
  <script>
    import { save } from './posts.remote.js';
  </script>

  <form {...save}>
    <button {...save.fields.intent.as('submit', 'draft')}>Save</button>
    <button {...save.fields.intent.as('submit', 'publish')}>Publish</button>
  </form>
replacement_language: svelte
docs:
  - {label: "Remote functions", url: "https://svelte.dev/docs/kit/remote-functions"}
files: ["*.{svelte,svx}"]
detect:
  - regex: '\.(?<at>buttonProps)\b'
    not_after: '\.\.'
    file_has: '[./]remote(\.[jt]s)?["'']'
adopted:
  - regex: '\.as\(\s*["'']submit'
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: |
        <script>import { publish } from './posts.remote';</script>
        <button {...publish.buttonProps}>Go</button>
  no_match:
    - file: Demo.svelte
      code: |
        <script>import { save } from './posts.remote';</script>
        <button {...buttonProps}>Go</button>
    - file: Demo.svelte
      code: '<button {...menu.buttonProps}>Open</button>'
  adopted:
    - file: Demo.svelte
      code: "<button {...save.fields.intent.as('submit', 'draft')}>Save</button>"
