id: async-components
title: Await directly in components
title_ja: コンポーネントの中で直接 await する
old_form: '{#await} blocks and fetch in onMount'
old_form_ja: '{#await} ブロックや onMount 内の fetch'
summary: '`await` works at the top of a script, in `$derived` and in markup. Svelte holds an update until its data is ready, so the page stays consistent.'
summary_ja: スクリプトのトップレベル、`$derived`、マークアップで `await` が使えます。データがそろうまで更新が保留されるため、表示が食い違いません。
notes: Experimental; turn on `compilerOptions.experimental.async`. A boundary's `pending` snippet shows on the first load only; use `$effect.pending()` for later ones. `{#await}` and `onMount` are not deprecated.
notes_ja: 実験的機能で、`compilerOptions.experimental.async` の有効化が必要です。バウンダリーの `pending` スニペットは初回の読み込み時だけ表示されるので、2 回目以降は `$effect.pending()` を使います。`{#await}` と `onMount` は非推奨ではありません。
keywords: [suspense, async component, 非同期コンポーネント, top-level await]
since: svelte@5.36.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: experimental
search_signatures: ["{#await ", "onMount(async"]
before: |
  <script>
    import { loadUser } from './users.js';

    let { id } = $props();
  </script>

  {#await loadUser(id)}
    <p>Loading…</p>
  {:then user}
    <h1>{user.name}</h1>
  {/await}
replacement: |
  <script>
    import { loadUser } from './users.js';

    let { id } = $props();
  </script>

  <svelte:boundary>
    <h1>{(await loadUser(id)).name}</h1>

    {#snippet pending()}
      <p>Loading…</p>
    {/snippet}
  </svelte:boundary>
replacement_language: svelte
docs:
  - {label: "await", url: "https://svelte.dev/docs/svelte/await-expressions"}
files: ["*.{svelte,svx}"]
detect:
  - text: '{#await'
  - code: 'fetch($$$)'
    inside: 'onMount($$$)'
    file_has: 'import\s*(type\s*)?\{[^}]*\bonMount\b[^}]*\}\s*from\s*["'']svelte["'']'
    not_inside: ['$_.$_($$$, ($$$) => $_)', 'function $_($$$) { $$$ }', 'setInterval($$$)', 'const $_ = ($$$) => $_']
adopted:
  - regex: '(\$derived\(|\{\(?)await\s'
    not_after: '(=>|\))\s*'
  - regex: 'experimental\s*:\s*\{[^{}]*\basync\s*:\s*true'
    files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: '{#await user then { name }}{name}{/await}'
    - file: Demo.svelte
      count: 1
      code: |
        <script>
          import { onMount } from 'svelte';
          onMount(async () => {
            user = await fetch(url);
          });
        </script>
  no_match:
    - file: Demo.svelte
      code: |
        <script>
          import { onMount } from 'svelte';
          editor.onMount(() => fetch('/opened'));
        </script>
    - file: Demo.svelte
      code: |
        <script>
          onMount(() => { input.focus(); });
          const save = () => fetch(url);
        </script>
  adopted:
    - file: Demo.svelte
      code: '<script>let user = $derived(await loadUser(id));</script>'
