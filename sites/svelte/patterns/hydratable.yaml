id: hydratable
title: Reuse server data during hydration
title_ja: サーバーで取得したデータをハイドレーションで再利用する
old_form: a fetch that hydration repeats
old_form_ja: ハイドレーションで繰り返される fetch
summary: '`hydratable` stores a result in the rendered page, so the browser does not fetch it again while hydrating.'
summary_ja: '`hydratable` は結果を描画済みのページに埋め込むため、ハイドレーション中にブラウザーが同じデータを取得し直さずに済みます。'
notes: Needs `experimental.async`. Keys must be unique on the page, and the value is visible in the HTML. SvelteKit's remote functions already do this.
notes_ja: '`experimental.async` が必要です。キーはページ内で一意にしてください。値は HTML から読める状態になります。SvelteKit のリモート関数は、この処理を内部で行います。'
keywords: [double fetch]
since: svelte@5.44.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: experimental
search_signatures: ["= await fetch("]
before: |
  <script>
    const rates = await fetch('https://example.org/rates').then((reply) => reply.json());
  </script>

  <p>1 euro is {rates.yen} yen</p>
replacement: |
  <script>
    import { hydratable } from 'svelte';

    const rates = await hydratable('shop:rates', () =>
      fetch('https://example.org/rates').then((reply) => reply.json())
    );
  </script>

  <p>1 euro is {rates.yen} yen</p>
replacement_language: svelte
docs:
  - {label: "Hydratable data", url: "https://svelte.dev/docs/svelte/hydratable"}
files: ["*.{svelte,svx}"]
detect:
  - regex: 'await\s+\(?(await\s+)?fetch\('
    script: instance
    top_level: true
    not_after: '=>.*'
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?hydratable\s*(,[^}]*)?\}\s*from\s*["'']svelte["'']'
    files: ["*.{svelte,svx,js,ts,mjs,mts}"]
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: '<script>const reply = await fetch(url);</script>'
  no_match:
    - file: Demo.svelte
      code: |
        <script>
          async function save() { await fetch(url); }
          const load = async () => await fetch(url);
        </script>
  adopted:
    - file: Demo.svelte
      code: "<script>import { hydratable } from 'svelte';</script>"
