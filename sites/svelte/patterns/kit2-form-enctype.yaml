id: kit2-form-enctype
title: Give a form that uploads files its enctype
title_ja: ファイルを送るフォームには enctype を付ける
old_form: an enhanced form with a file input and no enctype
old_form_ja: enctype のない、ファイル入力付きの拡張フォーム
summary: A form with a file input needs `enctype="multipart/form-data"`. Without it, `use:enhance` throws in development, and the file is lost.
summary_ja: ファイル入力のあるフォームには `enctype="multipart/form-data"` が必要です。これがないと開発時に `use:enhance` が例外を投げ、ファイルは送信されません。
notes: The audit does not see a file input that is in a child component.
notes_ja: 子コンポーネントの中にあるファイル入力は、監査では検出されません。
keywords: [multipart]
since: sveltekit@1.0.0
removed_in: sveltekit@2.0.0
date_added: 2026-12-21
category: syntax
frameworks: [all]
urgency: removed
search_signatures: ["type=\"file\""]
before: |
  <script>
    import { enhance } from '$app/forms';
  </script>

  <form method="POST" use:enhance>
    <input type="file" name="photo" aria-label="Photo" />
    <button>Upload</button>
  </form>
replacement: |
  <script>
    import { enhance } from '$app/forms';
  </script>

  <form method="POST" enctype="multipart/form-data" use:enhance>
    <input type="file" name="photo" aria-label="Photo" />
    <button>Upload</button>
  </form>
replacement_language: svelte
docs:
  - {label: "Migrating to SvelteKit 2", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-2"}
files: ["*.{svelte,svx}"]
detect:
  - regex: '(<form\s([^<>{}]|\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\})*?)(\buse:enhance\b([^<]|<[^/]|</[^f]|</f[^o]|</fo[^r])*?<input\s([^<>{}]|\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\})*?\btype=["'']?file\b)'
    regions: [tag]
    unless: '<form\s([^<>{}]|\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\})*?(\benctype\b|\{\s*\.\.\.)'
    file_lacks: '\bformenctype\b'
examples:
  match:
    - file: Photo.svelte
      count: 1
      code: <form method="POST" use:enhance={() => {}}><p><input type="file" name="a" /></p></form>
  no_match:
    - file: Photo.svelte
      code: <form use:enhance enctype="multipart/form-data"><input type="file" /></form>
    - file: Photo.svelte
      code: |
        <form use:enhance><input name="a" /></form>
        <input type="file" />
