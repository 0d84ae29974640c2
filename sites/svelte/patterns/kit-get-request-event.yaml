id: kit-get-request-event
title: Reach the current request with getRequestEvent()
title_ja: 現在のリクエストは getRequestEvent() で取得する
old_form: an event or locals passed down to helpers
old_form_ja: ヘルパーに引き回す event や locals
summary: A server helper can get the current request itself, so `event` or `locals` need not be passed down through every call.
summary_ja: サーバー側のヘルパーは、現在のリクエストを自分で取得できます。`event` や `locals` を呼び出しのたびに引き回す必要はありません。
notes: It works only while a request is being handled. On platforms without `AsyncLocalStorage`, call it before the first `await`. Explicit arguments remain easier to test.
notes_ja: 使えるのはリクエストの処理中だけです。`AsyncLocalStorage` のない環境では、最初の `await` より前に呼んでください。テストのしやすさでは、引数で渡す方法に利点があります。
keywords: [request context]
since: sveltekit@2.20.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: optional
search_signatures: [": RequestEvent", ": App.Locals"]
before: |
  import { redirect } from '@sveltejs/kit';

  export function requireUser(locals: App.Locals) {
    if (!locals.user) redirect(303, '/login');
    return locals.user;
  }
replacement: |
  import { redirect } from '@sveltejs/kit';
  import { getRequestEvent } from '$app/server';

  export function requireUser() {
    const { locals } = getRequestEvent();
    if (!locals.user) redirect(303, '/login');
    return locals.user;
  }
replacement_language: ts
docs:
  - {label: "$app/server", url: "https://svelte.dev/docs/kit/$app-server"}
files: ["*.{js,ts,mjs,mts}"]
detect:
  # Route files and hooks are handed the event by SvelteKit.
  - regex: '(function\s+\w+|const\s+\w+\s*=(\s*async)?)\s*\(([^()]*,)?\s*(?<at>\w+)\s*:\s*(RequestEvent|App\.Locals)\s*[,)]'
    exclude: ["+*.{js,ts}", "hooks.*.{js,ts}", "*.d.ts"]
    file_has: '@sveltejs/kit|App\.Locals'
  - regex: 'function\s+\w+\(\s*(?<at>event|locals)\s*[,)]'
    files: ["src/lib/server/**/*.js"]
    file_has: '\b(locals\.|event\.(locals|cookies))'
adopted:
  - regex: 'getRequestEvent\('
examples:
  match:
    - file: src/lib/server/auth.ts
      count: 1
      code: 'export function requireUser(locals: App.Locals) {}'
  no_match:
    - file: src/routes/+server.ts
      code: |
        import type { RequestEvent } from '@sveltejs/kit';
        export function GET(event: RequestEvent) {}
    - file: src/lib/types.ts
      code: |
        import type { RequestEvent } from '@sveltejs/kit';
        type Configure = (event: RequestEvent) => Config;
  adopted:
    - file: src/routes/+server.ts
      code: 'const { locals } = getRequestEvent();'
