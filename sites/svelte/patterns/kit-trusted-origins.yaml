id: kit-trusted-origins
title: List trusted origins instead of turning off CSRF checks
title_ja: CSRF チェックを切らずに、信頼するオリジンを列挙する
old_form: the csrf.checkOrigin option
old_form_ja: csrf.checkOrigin オプション
summary: '`csrf.trustedOrigins` lets named sites post forms to your app while all others are still refused. It replaces `csrf.checkOrigin`.'
summary_ja: '`csrf.trustedOrigins` は、指定したサイトからのフォーム送信だけを許可し、それ以外は拒否します。`csrf.checkOrigin` の後継です。'
notes: '`checkOrigin` is deprecated in 2.36.2 and removed in 3. `[''*'']` equals `checkOrigin: false`, and is as unsafe. Add the option where your configuration already is. From SvelteKit 2.62, any argument to `sveltekit()` makes it ignore `svelte.config.js`, adapter and Content Security Policy included, so the whole configuration must move at once. Earlier releases read only that file, and 3 refuses it.'
notes_ja: '`checkOrigin` は 2.36.2 で非推奨になり、3 で削除されました。`[''*'']` は `checkOrigin: false` と同じ意味で、同じく危険です。オプションは、現在の設定がある場所に追加してください。SvelteKit 2.62 以降は `sveltekit()` に引数を渡すと、アダプターや Content Security Policy を含む `svelte.config.js` 全体が無視されるため、設定は一度にすべて移す必要があります。それより前のリリースはこのファイルだけを読み、3 はこのファイルを受け付けません。'
keywords: [cross-site POST forbidden, "403"]
since: sveltekit@2.36.0
removed_in: sveltekit@3.0.0
date_added: 2026-12-20
category: tooling
frameworks: [all]
urgency: removed
search_signatures: ["checkOrigin"]
before: |
  // vite.config.js
  import adapter from '@sveltejs/adapter-auto';
  import { sveltekit } from '@sveltejs/kit/vite';

  export default {
    plugins: [
      sveltekit({
        adapter: adapter(),
        csrf: { checkOrigin: false }
      })
    ]
  };
replacement: |
  // vite.config.js
  import adapter from '@sveltejs/adapter-auto';
  import { sveltekit } from '@sveltejs/kit/vite';

  export default {
    plugins: [
      // All options go in this call: with any here, SvelteKit ignores svelte.config.js.
      // If you still have that file, make the change there, under `kit`.
      sveltekit({
        adapter: adapter(),
        csrf: { trustedOrigins: ['https://pay.example.org'] }
      })
    ]
  };
replacement_language: js
docs:
  - {label: "Configuration", url: "https://svelte.dev/docs/kit/configuration"}
files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
detect:
  - code: 'checkOrigin: false'
    inside: 'csrf: { $$$ }'
    file_lacks: 'trustedOrigins'
    fix: 'trustedOrigins: [''*'']'
  - code: 'checkOrigin: true'
    inside: 'csrf: { $$$ }'
    file_lacks: 'trustedOrigins'
    fix: 'trustedOrigins: []'
  - regex: 'csrf\s*:\s*\{[^{}]*?\b(?<at>checkOrigin)\b'
adopted:
  - text: 'trustedOrigins'
examples:
  match:
    - file: svelte.config.js
      count: 1
      code: 'export default { kit: { csrf: { checkOrigin: false } } };'
    - file: svelte.config.js
      count: 1
      code: 'export default { kit: { csrf: { checkOrigin: false } } };'
      fixed: 'export default { kit: { csrf: { trustedOrigins: [''*''] } } };'
    - file: svelte.config.js
      count: 1
      code: 'export default { kit: { csrf: { checkOrigin: true } } };'
      fixed: 'export default { kit: { csrf: { trustedOrigins: [] } } };'
  no_match:
    - file: svelte.config.js
      code: 'export default { plugins: [proxy({ checkOrigin: true })] };'
  adopted:
    - file: svelte.config.js
      code: 'export default { kit: { csrf: { trustedOrigins: [] } } };'
