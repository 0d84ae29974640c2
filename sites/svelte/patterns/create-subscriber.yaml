id: create-subscriber
title: Wrap an event source with createSubscriber
title_ja: 外部のイベントは createSubscriber で包む
old_form: readable stores that listen to outside events
old_form_ja: 外部のイベントを購読する readable ストア
summary: '`createSubscriber` makes a getter reactive to outside events. It listens only while some effect reads the getter.'
summary_ja: '`createSubscriber` を使うと、ゲッターが外部のイベントに反応するようになります。購読するのは、そのゲッターを読むエフェクトがある間だけです。'
notes: Readable stores are not deprecated. Read outside an effect, the getter returns the present value without subscribing.
notes_ja: readable ストアは非推奨ではありません。エフェクトの外で読んだ場合、ゲッターは購読せずに現在の値を返します。
keywords: [external event source, WebSocket]
since: svelte@5.7.0
date_added: 2026-12-20
category: architecture
frameworks: [svelte4, react, angular]
urgency: optional
search_signatures: ["readable("]
before: |
  import { readable } from 'svelte/store';

  export const hidden = readable(false, (set) => {
    const update = () => set(document.hidden);
    update();
    document.addEventListener('visibilitychange', update);
    return () => document.removeEventListener('visibilitychange', update);
  });
replacement: |
  import { on } from 'svelte/events';
  import { createSubscriber } from 'svelte/reactivity';

  const subscribe = createSubscriber((update) => on(document, 'visibilitychange', update));

  export const tab = {
    get hidden() {
      subscribe();
      return globalThis.document?.hidden ?? false;
    }
  };
replacement_language: js
docs:
  - {label: "svelte/reactivity", url: "https://svelte.dev/docs/svelte/svelte-reactivity"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - code: 'readable($_, $START)'
    from: 'svelte/store'
    where: {START: '^(function\s*\w*\s*)?\(?\s*set\b'}
adopted:
  - regex: 'createSubscriber\('
examples:
  match:
    - file: demo.ts
      count: 1
      code: |
        import { readable } from 'svelte/store';
        const now = readable(new Date(), function start(set) {});
  no_match:
    - file: demo.ts
      code: |
        import { readable } from 'svelte/store';
        const fixed = readable(1);
        on('tick', (set) => set(2));
  adopted:
    - file: demo.ts
      code: 'const subscribe = createSubscriber(start);'
