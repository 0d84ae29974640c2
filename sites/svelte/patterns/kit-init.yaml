id: kit-init
title: Do start-up work in the init hook
title_ja: 起動時の処理は init フックで行う
old_form: start-up code at the top of a hooks file
old_form_ja: フックファイルの最上位にある起動処理
summary: '`init` runs once, before the first request or before the app starts in the browser. It replaces top-level `await` in a hooks file.'
summary_ja: '`init` は、最初のリクエストの前、またはブラウザーでのアプリ起動前に一度だけ実行されます。フックファイルのトップレベル `await` の代わりになります。'
notes: In `hooks.client.js`, hydration waits for it, so keep it short.
notes_ja: '`hooks.client.js` では、完了するまでハイドレーションが始まりません。短い処理にとどめてください。'
keywords: [startup, initialise once]
since: sveltekit@2.10.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: optional
search_signatures: ["await connect", ".connect()"]
before: |
  // src/hooks.server.js
  import { database } from './database.js';

  await database.connect();
replacement: |
  // src/hooks.server.js
  import { database } from './database.js';

  export async function init() {
    await database.connect();
  }
replacement_language: js
docs:
  - {label: "Hooks", url: "https://svelte.dev/docs/kit/hooks"}
files: ["hooks.{server,client}.{js,ts}"]
detect:
  - text: 'await'
    top_level: true
    not_after: '=>.*'
  - regex: '^([\w$]+\.)?(connect|migrate)\w*\('
    top_level: true
adopted:
  - regex: 'export\s+(const|(async\s+)?function)\s+init\b'
examples:
  match:
    - file: src/hooks.server.js
      count: 1
      code: 'await database.connect();'
    - file: src/hooks.server.js
      count: 1
      code: 'connectToDatabase();'
  no_match:
    - file: src/hooks.server.js
      code: |
        export async function init() {
          await database.connect();
        }
        export const handle = async ({ event, resolve }) => await resolve(event);
  adopted:
    - file: src/hooks.server.js
      code: 'export const init = async () => {};'
