id: kit3-readonly-url
title: Copy page.url before changing it
title_ja: page.url は変更する前にコピーする
old_form: changes made to page.url itself
old_form_ja: page.url 自体への変更
summary: '`page.url` and its `searchParams` are read-only types in SvelteKit 3, so changing them fails the type check.'
summary_ja: SvelteKit 3 の `page.url` とその `searchParams` は読み取り専用の型なので、変更すると型検査に失敗します。
notes: Copy it with `new URL(page.url.href)`. The audit does not follow a variable that holds `page.url`; the type check does.
notes_ja: '`new URL(page.url.href)` でコピーしてください。`page.url` を代入した変数は監査では追跡できませんが、型検査で見つかります。'
keywords: [read-only URL]
since: sveltekit@3.0.0
date_added: 2026-12-21
category: architecture
frameworks: [all]
urgency: deprecated
search_signatures: ["page.url.searchParams.set(", "page.url.searchParams.delete(", "page.url.searchParams.append("]
before: |
  import { goto } from '$app/navigation';
  import { page } from '$app/state';

  export function sortBy(key) {
    page.url.searchParams.set('sort', key);
    goto(page.url);
  }
replacement: |
  import { goto } from '$app/navigation';
  import { page } from '$app/state';

  export function sortBy(key) {
    const url = new URL(page.url.href);
    url.searchParams.set('sort', key);
    goto(url);
  }
replacement_language: js
docs:
  - {label: "Migrating to SvelteKit 3", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-3"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - regex: '\$?page\.url\.(searchParams\.(set|append|delete|sort)\(|(hash|search|pathname|href)\s*\+?=[^=])'
    not_after: '[\w$.]'
    file_has: '\$app/(state|stores)'
examples:
  match:
    - file: demo.js
      count: 2
      code: |
        import { page } from '$app/state';
        page.url.searchParams.delete('q');
        page.url.hash = '';
  no_match:
    - file: demo.js
      code: |
        import { page } from '$app/state';
        page.url.searchParams.get('q');
        if (page.url.hash === '') show();
