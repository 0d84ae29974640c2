id: kit3-external-redirect
title: Allow redirects to other origins explicitly
title_ja: 別オリジンへのリダイレクトは明示的に許可する
old_form: a redirect to another site without external
old_form_ja: external のない、ほかのサイトへの redirect
summary: '`redirect` refuses an external URL unless you pass `external`, which guards against open redirects.'
summary_ja: '`redirect` は、`external` を渡さないかぎり外部の URL を拒否します。オープンリダイレクトを防ぐためです。'
notes: Prefer a list of origins to `true`. The audit sees only URLs written in the call, so also check computed ones, such as a sign-in provider's.
notes_ja: '`true` よりも、オリジンのリストを指定してください。監査で見つかるのは呼び出しに直接書かれた URL だけです。認証プロバイダーの URL など、計算で求めるものも確認してください。'
keywords: [external URL, OAuth, payment provider]
since: sveltekit@3.0.0
removed_in: sveltekit@3.0.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: removed
search_signatures: ["redirect(302, 'http", "redirect(303, 'http", "redirect(307, 'http", "redirect(301, 'http", "redirect(308, 'http", "redirect(302, \"http", "redirect(303, \"http", "redirect(307, \"http"]
before: |
  import { redirect } from '@sveltejs/kit';

  export const load = () => redirect(307, 'https://docs.example.org/start');
replacement: |
  import { redirect } from '@sveltejs/kit';

  export function load() {
    redirect(307, 'https://docs.example.org/start', { external: ['https://docs.example.org'] });
  }
replacement_language: js
docs:
  - {label: "@sveltejs/kit", url: "https://svelte.dev/docs/kit/@sveltejs-kit"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  # The fix is only for a URL whose host is written out, where `true` allows nothing more than that.
  - code: 'redirect($STATUS, $URL)'
    from: '@sveltejs/kit'
    where: {URL: '^([''"]https?://[^''"]*[''"]$|[''"`]https?://[\w.:-]+[/?#`])'}
    fix: 'redirect($STATUS, $URL, { external: true })'
  - code: 'redirect($_, $URL)'
    from: '@sveltejs/kit'
    where: {URL: '^[''"`](https?://|mailto:)'}
adopted:
  - regex: 'redirect\([^;]*\{\s*external\b'
examples:
  match:
    - file: demo.ts
      count: 1
      code: |
        import { redirect } from '@sveltejs/kit';
        redirect(307, 'https://example.org/');
    - file: demo.js
      count: 1
      code: |
        import { redirect } from '@sveltejs/kit';
        redirect(302, `https://example.org/${path}`);
      fixed: |
        import { redirect } from '@sveltejs/kit';
        redirect(302, `https://example.org/${path}`, { external: true });
    - file: demo.js
      count: 1
      code: |
        import { redirect } from '@sveltejs/kit';
        redirect(302, `https://${host}/`);
  no_match:
    - file: demo.ts
      code: |
        import { redirect } from '@sveltejs/kit';
        redirect(303, '/login');
        redirect(307, 'https://example.org/', { external: true });
  adopted:
    - file: demo.ts
      code: 'redirect(307, url, { external: true });'
