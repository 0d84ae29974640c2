id: kit3-app-env
title: Import from $app/env
title_ja: $app/env からインポートする
old_form: $app/environment
old_form_ja: $app/environment
summary: '`$app/environment` is now `$app/env`, with the same `browser`, `building`, `dev` and `version`.'
summary_ja: '`$app/environment` は `$app/env` になりました。`browser`、`building`、`dev`、`version` はそのまま使えます。'
notes: The old name is deprecated in SvelteKit 3. Releases before 2.63 lack the new one. Change mocks in tests too.
notes_ja: 旧名は SvelteKit 3 で非推奨になりました。2.63 より前のリリースには新しい名前がありません。テストのモックも忘れずに変更してください。
keywords: [dev, building]
since: sveltekit@3.0.0
date_added: 2026-12-20
category: tooling
frameworks: [all]
urgency: deprecated
search_signatures: ["$app/environment"]
before: |
  import { dev } from '$app/environment';

  export const csr = dev;
replacement: |
  import { dev } from '$app/env';

  export const csr = dev;
replacement_language: js
docs:
  - {label: "$app/env", url: "https://svelte.dev/docs/kit/$app-env"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  # Mocks are renamed with the imports, or they would stop applying.
  - regex: '(?<start>(from|(import|mock|doMock|unmock|doUnmock|importActual)\s*\()\s*["''])\$app/environment(?<end>["''])'
    not_after: '[\w$]'
    fix: '${start}$$app/env${end}'
adopted:
  - regex: 'from\s*["'']\$app/env["'']'
examples:
  match:
    - file: demo.ts
      count: 2
      code: |
        import { dev } from '$app/environment';
        vi.mock("$app/environment", () => ({ dev: true }));
      fixed: |
        import { dev } from '$app/env';
        vi.mock("$app/env", () => ({ dev: true }));
  no_match:
    - file: demo.ts
      code: 'const hint = "import { dev } from ''$app/environment''";'
  adopted:
    - file: demo.ts
      code: "import { dev } from '$app/env';"
