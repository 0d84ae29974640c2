id: kit3-handle-error
title: Branch on kind in handleError
title_ja: handleError では kind で分岐する
old_form: status and message in handleError's argument
old_form_ja: handleError の引数の status と message
summary: '`handleError` now gets every error, with a `kind` that says where it came from. The `status` and `message` of its argument remain only in development, with a warning: in a build they are `undefined`.'
summary_ja: '`handleError` にはすべてのエラーが渡され、`kind` でその出どころが分かります。引数の `status` と `message` は開発時にだけ警告付きで残り、ビルド後は `undefined` になります。'
notes: Errors made with `error()` arrive too, as `'app'`. Unless the hook returns early for them, it logs each one and replaces its message. For `'app'`, `'framework'` and `'validation'`, read `error.status` and `error.message`; `'unknown'` stands for 500 and `Internal Error`.
notes_ja: '`error()` で作ったエラーも `''app''` として渡されます。先に return しないと、そのすべてが記録され、メッセージも置き換えられます。`''app''`、`''framework''`、`''validation''` では `error.status` と `error.message` を読みます。`''unknown''` は 500 と `Internal Error` に当たります。'
keywords: [error hook, error handling, error reporting]
since: sveltekit@3.0.0
date_added: 2026-12-21
category: architecture
frameworks: [all]
removed_in: sveltekit@3.0.0
urgency: removed
search_signatures: ["handleError"]
before: |
  // src/hooks.server.js
  export function handleError({ error, status, message }) {
    if (status !== 404) console.error(error);
    return { message: `Sorry: ${message}` };
  }
replacement: |
  // src/hooks.server.js
  export function handleError({ kind, error }) {
    // SvelteKit 2 did not call the hook for these.
    if (kind === 'app' || kind === 'validation') return;

    const { status, message } = kind === 'unknown' ? { status: 500, message: 'Internal Error' } : error;
    if (status !== 404) console.error(error);
    return { message: `Sorry: ${message}` };
  }
replacement_language: js
docs:
  - {label: "Migrating to SvelteKit 3", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-3"}
files: ["*.{js,ts,mjs,mts}"]
detect:
  - regex: 'handleError\s*(:\s*\w+\s*)?(=\s*(\w+\(\s*)?(async\s*)?(function\s*)?\(?\s*(async\s*)?)?\(\s*\{([^{}]*?,)??\s*(?<at>status|message)\s*[,:}]'
    file_has: 'export\s[^;=(]*\bhandleError\b'
    files: ["hooks.{server,client}.{js,ts}", "hooks.{server,client}/index.{js,ts}"]
examples:
  match:
    - file: hooks.server.js
      count: 1
      code: export const handleError = async ({ error, status }) => log(error, status);
    - file: hooks.client.ts
      count: 1
      code: 'export const handleError: HandleClientError = ({ message }) => ({ message });'
  no_match:
    - file: hooks.server.js
      code: 'export const handleError = ({ kind, error }) => ({ message: error.message });'
