id: async-ssr
title: Await server rendering
title_ja: サーバーレンダリングを await する
old_form: render() without await
old_form_ja: await しない render()
summary: Awaiting `render` lets components finish their `await` expressions on the server, so the HTML arrives with its data.
summary_ja: '`render` を await すると、コンポーネント内の `await` がサーバー上で完了し、データ入りの HTML を返せます。'
notes: Experimental; needs `experimental.async`. A boundary with a `pending` snippet renders that snippet instead of waiting. SvelteKit calls `render` for you.
notes_ja: 実験的機能で、`experimental.async` が必要です。`pending` スニペットを持つバウンダリーは、待たずにそのスニペットを描画します。SvelteKit では `render` を自分で呼ぶ必要はありません。
keywords: [async SSR]
since: svelte@5.39.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: experimental
search_signatures: []
replacement: |
  import { render } from 'svelte/server';
  import App from './App.svelte';

  export async function page(props) {
    const { head, body } = await render(App, { props });
    return `<!doctype html><head>${head}</head><body>${body}</body>`;
  }
replacement_language: js
docs:
  - {label: "await", url: "https://svelte.dev/docs/svelte/await-expressions"}
files: ["*.{js,ts,mjs,mts}"]
detect: []
adopted:
  - regex: 'await\s+render\('
    file_has: 'svelte/server'
examples:
  adopted:
    - file: demo.ts
      code: |
        import { render } from 'svelte/server';
        const { body } = await render(App);
