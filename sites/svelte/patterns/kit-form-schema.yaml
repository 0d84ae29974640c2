id: kit-form-schema
title: Give remote forms a schema
title_ja: リモートフォームにスキーマを渡す
old_form: a remote form that takes FormData
old_form_ja: FormData を受け取るリモートフォーム
summary: A remote `form` takes a schema, and its handler gets validated data instead of `FormData`.
summary_ja: リモートの `form` はスキーマを受け取り、ハンドラーには `FormData` ではなく検証済みのデータが渡されます。
notes: This was a breaking change to an experimental API. Pass `'unchecked'` in place of the schema to validate by yourself. Form actions in `+page.server.js` are unaffected.
notes_ja: 実験的な API に対する破壊的変更です。自分で検証する場合は、スキーマの代わりに `'unchecked'` を渡します。`+page.server.js` のフォームアクションには影響しません。
keywords: [form validation, Zod, Valibot]
since: sveltekit@2.42.0
removed_in: sveltekit@2.42.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: removed
search_signatures: ["form(async (data", "form(async (formData"]
before: |
  // news.remote.js
  import { form } from '$app/server';
  import { addReader } from './readers.server.js';

  export const subscribe = form(async (data) => addReader(data.get('email')));
replacement: |
  // news.remote.js
  import { form } from '$app/server';
  import * as v from 'valibot';
  import { addReader } from './readers.server.js';

  const reader = v.object({ email: v.string() });

  export const subscribe = form(reader, ({ email }) => addReader(email));
replacement_language: js
docs:
  - {label: "Remote functions", url: "https://svelte.dev/docs/kit/remote-functions"}
files: ["*.{js,ts,mjs,mts}"]
detect:
  - code: 'form($HANDLER)'
    from: '$app/server'
    where: {HANDLER: '^(async\s*)?(function\s*)?(\(\s*\w+\s*(:\s*FormData\s*)?\)|\w+\s*=>)'}
adopted:
  - regex: 'form\(\s*(\w+\.\w+\(|\w+\s*,)'
    not_after: '[\w$.]'
    file_has: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?form\s*(,[^}]*)?\}\s*from\s*["'']\$app/server["'']'
examples:
  match:
    - file: demo.ts
      count: 1
      code: |
        import { form } from '$app/server';
        export const save = form(async (data) => data.get('title'));
  no_match:
    - file: demo.ts
      code: |
        import { form } from '$app/server';
        export const signOut = form(async () => {});
        export const save = form(schema, async (data) => {});
  adopted:
    - file: demo.ts
      code: |
        import { form } from '$app/server';
        export const save = form(schema, async (data) => {});
