id: kit-query-live
title: Stream updates with query.live
title_ja: query.live で更新をストリーミングする
old_form: polling and hand-made event streams
old_form_ja: ポーリングや自作のイベントストリーム
summary: A live query is an async generator on the server, and components show each value that it yields. It replaces polling and hand-made event streams.
summary_ja: ライブクエリはサーバー上の非同期ジェネレーターで、yield した値が順にコンポーネントへ反映されます。ポーリングや自作のイベントストリームの代わりになります。
notes: Experimental, like all remote functions. It holds a connection open, so your host must allow long streaming responses. It is a public endpoint that no guard on a path protects, so check permissions inside it.
notes_ja: ほかのリモート関数と同じく実験的機能です。接続を開いたままにするため、長時間のストリーミングに対応したホストが必要です。パスによる確認では保護されない公開エンドポイントなので、権限は関数の中で確認してください。
keywords: [server-sent events, subscription, リアルタイム, real-time]
since: sveltekit@2.59.0
requires: [svelte@5.0.0]
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: experimental
search_signatures: ["new EventSource(", "text/event-stream", "setInterval("]
before: |
  const source = new EventSource('/api/queue');
  source.onmessage = (event) => show(JSON.parse(event.data));
replacement: |
  // queue.remote.js
  import { query } from '$app/server';
  import { queue } from './queue.server.js';

  // Anyone can call this. Check getRequestEvent().locals first if the data is private.
  export const getQueueLength = query.live(async function* () {
    yield queue.length;
    for await (const change of queue.changes()) yield change.length;
  });
replacement_language: js
docs:
  - {label: "Remote functions", url: "https://svelte.dev/docs/kit/remote-functions"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect:
  - regex: 'new\s+EventSource\(\s*["''`]/[^/]'
  - regex: 'setInterval\(\s*((async\s*)?\(\)\s*=>\s*\{?\s*(await\s+)?([\w$]+(\([^()]*\))?\.refresh|invalidate|invalidateAll|refreshAll)\(|invalidateAll\b|refreshAll\b)'
    file_has: '\$app/navigation|[./]remote(\.[jt]s)?["'']'
  - regex: '(?i:content-type)["'']\s*:\s*["'']text/event-stream'
    files: ["+server.{js,ts}"]
    regions: [string]
adopted:
  - regex: 'query\.live\('
    files: ["*.{js,ts,mjs,mts}"]
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: "<script>const source = new EventSource('/api/queue');</script>"
    - file: Demo.svelte
      count: 1
      code: |
        <script>
          import { invalidateAll } from '$app/navigation';
          setInterval(() => invalidateAll(), 5000);
        </script>
  no_match:
    - file: Demo.svelte
      code: |
        <script>
          setInterval(() => seconds++, 1000);
          new EventSource('https://example.org/feed');
        </script>
  adopted:
    - file: queue.remote.js
      code: 'export const length = query.live(async function* () {});'
