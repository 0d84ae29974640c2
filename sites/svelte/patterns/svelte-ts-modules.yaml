id: svelte-ts-modules
title: Share state from .svelte.js and .svelte.ts modules
title_ja: 共有する状態は .svelte.js / .svelte.ts に置く
old_form: writable, readable and derived stores
old_form_ja: writable、readable、derived ストア
summary: Runes work in modules named `*.svelte.js` or `*.svelte.ts`, so shared state can be a plain object or class instead of a store.
summary_ja: '`*.svelte.js` や `*.svelte.ts` という名前のモジュールでは Rune が使えます。共有する状態は、ストアではなく普通のオブジェクトやクラスで書けます。'
notes: Stores are not deprecated, and still suit asynchronous streams and libraries that expect them. A module cannot export a state variable that it reassigns; export an object. On the server, module state is shared by all visitors, so keep per-user data in context.
notes_ja: ストアは非推奨ではなく、非同期ストリームやストア前提のライブラリには今も適しています。再代入する状態変数はエクスポートできないため、オブジェクトをエクスポートしてください。サーバーではモジュールの状態が全ユーザーで共有されるので、ユーザーごとのデータはコンテキストに置きます。
keywords: [global state, shared state, 状態管理]
since: svelte@5.0.0
date_added: 2026-12-20
category: architecture
frameworks: [svelte4, react, vue, angular]
urgency: optional
search_signatures: ["svelte/store", "writable("]
before: |
  // cart.js
  import { derived, writable } from 'svelte/store';

  export function createCart() {
    const items = writable([]);
    const count = derived(items, (list) => list.length);
    return { items, count };
  }
replacement: |
  // cart.svelte.js
  // Make the cart in the root layout and share it with setContext.
  // One made in this module would be shared by every visitor to the server.
  export class Cart {
    items = $state([]);
    count = $derived(this.items.length);
  }
replacement_language: js
docs:
  - {label: ".svelte.js and .svelte.ts files", url: "https://svelte.dev/docs/svelte/svelte-js-files"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - code: 'writable($$$)'
    from: 'svelte/store'
  - code: 'derived($$$)'
    from: 'svelte/store'
  # One with a start function is left to create-subscriber.
  - code: 'readable($$$)'
    from: 'svelte/store'
    unless: '[\w$.]+\s*(<[^()]*>)?\(([^()]|\([^()]*\))*,\s*(function\s*\w*\s*)?\(?\s*set\b'
adopted:
  - regex: '\$(state|derived)(\.\w+)?\s*[(<]'
    files: ["*.svelte.{js,ts}"]
examples:
  match:
    - file: demo.ts
      count: 2
      code: |
        import { derived, writable } from 'svelte/store';
        const items = writable<string[]>([]);
        const count = derived(items, (list) => list.length);
    - file: demo.js
      count: 1
      code: |
        import { writable as w } from 'svelte/store';
        export const basket = w([]);
  no_match:
    - file: demo.js
      code: |
        import { writable } from 'svelte/store';
        const firstOpen = (paths, writable) => paths.find((path) => writable(path));
        class Disk { writable() {} }
    - file: demo.ts
      code: |
        import { writable } from './streams';
        const out = writable();
    - file: demo.ts
      code: |
        import { readable } from 'svelte/store';
        const online = readable(true, (set) => watch(set));
  adopted:
    - file: cart.svelte.ts
      code: 'export const cart = $state({ items: [] });'
