id: kit-query-batch
title: Batch queries with query.batch
title_ja: query.batch でクエリをまとめる
old_form: a request for each item of a list
old_form_ja: リストの項目ごとのリクエスト
summary: '`query.batch` gathers calls made together into one request, so a list does not cost a round trip for each item.'
summary_ja: '`query.batch` は同時に行われた呼び出しをひとつのリクエストにまとめます。リストの項目ごとに通信が発生しません。'
notes: Remote functions are experimental. The handler gets all the arguments and returns a function that picks the result for one of them. It is a public endpoint that no guard on a path protects, so check permissions inside it.
notes_ja: リモート関数は実験的機能です。ハンドラーはすべての引数を受け取り、引数ごとの結果を取り出す関数を返します。パスによる確認では保護されない公開エンドポイントなので、権限は関数の中で確認してください。
keywords: [N+1]
since: sveltekit@2.38.0
requires: [svelte@5.0.0]
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: experimental
search_signatures: ["{await get"]
before: |
  <script>
    import { getStock } from './stock.remote.js';
    let { ids } = $props();
  </script>

  {#each ids as id}
    <p>{await getStock(id)}</p>
  {/each}
replacement: |
  // stock.remote.js
  import { query } from '$app/server';
  import * as v from 'valibot';
  import { stockByProduct } from './stock.server.js';

  export const getStock = query.batch(v.string(), async (ids) => {
    const stock = await stockByProduct(ids);
    return (id) => stock.get(id) ?? 0;
  });
replacement_language: js
docs:
  - {label: "Remote functions", url: "https://svelte.dev/docs/kit/remote-functions"}
files: ["*.{js,ts,mjs,mts}"]
# A call to a batched query looks the same as a call to a plain one.
detect: []
adopted:
  - regex: 'query\.batch\('
    file_has: '\$app/server'
examples:
  adopted:
    - file: demo.ts
      code: |
        import { query } from '$app/server';
        export const getStock = query.batch(schema, load);
