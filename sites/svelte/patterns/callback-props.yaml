id: callback-props
title: Notify a parent with callback props
title_ja: 親への通知にはコールバック props を使う
old_form: createEventDispatcher
old_form_ja: createEventDispatcher
summary: A component takes functions as props and calls them, in place of dispatching events with `createEventDispatcher`.
summary_ja: '`createEventDispatcher` でイベントを送る代わりに、関数を prop として受け取って呼び出します。'
notes: '`createEventDispatcher` is deprecated. The callback gets your arguments directly, with no `event.detail`, so change the parents at the same time. A custom element dispatches real events through `$host()`.'
notes_ja: '`createEventDispatcher` は非推奨です。コールバックには引数がそのまま渡り、`event.detail` はなくなるため、親も同時に書き換えてください。カスタム要素では `$host()` から DOM イベントを送ります。'
keywords: [child to parent, カスタムイベント, component events]
since: svelte@5.0.0
date_added: 2026-12-20
category: architecture
frameworks: [svelte4, vue, angular]
urgency: deprecated
search_signatures: ["createEventDispatcher"]
before: |
  <script>
    import { createEventDispatcher } from 'svelte';
    const dispatch = createEventDispatcher();
  </script>

  <button on:click={() => dispatch('pick', 'red')}>Red</button>
replacement: |
  <script>
    let { onpick } = $props();
  </script>

  <button onclick={() => onpick?.('red')}>Red</button>
replacement_language: svelte
docs:
  - {label: "Svelte 5 migration guide", url: "https://svelte.dev/docs/svelte/v5-migration-guide"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - code: 'createEventDispatcher($$$)'
    from: 'svelte'
adopted:
  - regex: '[{,]\s*on[A-Za-z]{3}\w*\s*[,=}][^;]*\$props\('
    files: ["*.{svelte,svx}"]
examples:
  match:
    - file: Picker.svelte
      count: 1
      code: |
        <script>
          import { createEventDispatcher } from 'svelte';
          const dispatch = createEventDispatcher();
        </script>
    - file: Picker.svelte
      count: 1
      code: |
        <script>
          import * as svelte from 'svelte';
          const send = svelte.createEventDispatcher();
          const tell = bus.createEventDispatcher();
        </script>
  no_match:
    - file: Picker.svelte
      code: |
        <script>
          import { createEventDispatcher } from './bus.js';
          const dispatch = createEventDispatcher();
        </script>
  adopted:
    - file: Picker.svelte
      code: '<script>let { onpick } = $props();</script>'
