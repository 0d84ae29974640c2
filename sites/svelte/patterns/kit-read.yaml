id: kit-read
title: Read bundled assets with read()
title_ja: バンドルしたアセットは read() で読む
old_form: bundled files read through the file system
old_form_ja: ファイルシステム経由で読む同梱ファイル
summary: '`read` from `$app/server` opens an imported asset wherever the app is deployed. A path into `src` or `static` may not exist after the build.'
summary_ja: '`$app/server` の `read` は、デプロイ先を問わず、インポートしたアセットを開けます。`src` や `static` へのパスは、ビルド後には存在しないことがあります。'
notes: It returns a `Response`, and the adapter must support it. Files that are created at run time still need the file system.
notes_ja: 戻り値は `Response` で、アダプターの対応が必要です。実行時に作られるファイルには、引き続きファイルシステムを使います。
keywords: [fs, readFile]
since: sveltekit@2.4.0
date_added: 2026-12-20
category: ecosystem
frameworks: [all]
urgency: optional
search_signatures: ["readFileSync(", "readFile("]
before: |
  // src/routes/terms/+page.server.js
  import { readFileSync } from 'node:fs';

  export const load = () => ({ terms: readFileSync('src/routes/terms/terms.txt', 'utf8') });
replacement: |
  // src/routes/terms/+page.server.js
  import { read } from '$app/server';
  import terms from './terms.txt';

  export const load = async () => ({ terms: await read(terms).text() });
replacement_language: js
docs:
  - {label: "$app/server", url: "https://svelte.dev/docs/kit/$app-server"}
files: ["+server.{js,ts}", "*.server.{js,ts}", "src/lib/server/**/*.{js,ts}"]
detect:
  - regex: 'readFile(Sync)?\([^;\n]*?["''`](\./)?(src|static)[/"'']'
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?read\s*(,[^}]*)?\}\s*from\s*["'']\$app/server["'']'
examples:
  match:
    - file: src/routes/+page.server.js
      count: 1
      code: "const terms = fs.readFileSync('./static/terms.txt');"
  no_match:
    - file: src/routes/+page.server.js
      code: 'const upload = await readFile(join(uploads, name));'
  adopted:
    - file: src/routes/+page.server.js
      code: "import { read } from '$app/server';"
