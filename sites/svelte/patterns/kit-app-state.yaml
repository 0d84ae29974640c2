id: kit-app-state
title: Read page state from $app/state
title_ja: ページの状態は $app/state から読む
old_form: $app/stores
old_form_ja: $app/stores
summary: '`page`, `navigating` and `updated` from `$app/state` are reactive objects. They replace the stores in `$app/stores`, and need no `$` prefix.'
summary_ja: '`$app/state` の `page`、`navigating`、`updated` はリアクティブなオブジェクトです。`$app/stores` のストアの後継で、`$` 接頭辞は要りません。'
notes: '`$app/stores` is deprecated in SvelteKit 2.12 and throws in 3. The new module needs Svelte 5, and `$:` does not see its changes, so use `$derived`. Test `navigating.to` and `updated.current`, since the objects themselves are always truthy.'
notes_ja: '`$app/stores` は SvelteKit 2.12 で非推奨になり、3 では例外を投げます。新しいモジュールには Svelte 5 が必要で、`$:` では変化を検知できないため `$derived` を使います。オブジェクト自体は常に真なので、判定には `navigating.to` や `updated.current` を使ってください。'
keywords: [ページストア, "$page"]
since: sveltekit@2.12.0
removed_in: sveltekit@3.0.0
requires: [svelte@5.0.0]
date_added: 2026-12-20
category: architecture
frameworks: [svelte4]
urgency: removed
search_signatures: ["$app/stores"]
before: |
  <script>
    import { navigating, page } from '$app/stores';
  </script>

  <p>You are at {$page.url.pathname}</p>
  {#if $navigating}<p>Loading…</p>{/if}
replacement: |
  <script>
    import { navigating, page } from '$app/state';
  </script>

  <p>You are at {page.url.pathname}</p>
  {#if navigating.to}<p>Loading…</p>{/if}
replacement_language: svelte
docs:
  - {label: "$app/state", url: "https://svelte.dev/docs/kit/$app-state"}
  - {label: "Migrating to SvelteKit 3", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-3"}
tools:
  - {label: The official migration to $app/state, command: npx sv migrate app-state}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  # A `$:` statement does not see the changes of $app/state.
  - {code: '$page', from: $app/stores, at: import, inside: '$: $$$', not_fixed: &reactive 'A `$:` statement reads the store; make that `$derived` or `$effect` first.'}
  - {code: '$navigating', from: $app/stores, at: import, inside: '$: $$$', not_fixed: *reactive}
  - {code: '$updated', from: $app/stores, at: import, inside: '$: $$$', not_fixed: *reactive}
  - {code: '$page;', from: $app/stores, at: import, not_fixed: &whole 'It tracks the whole store; read the members of `page` that matter instead.'}
  - {code: 'if ($page) $_', from: $app/stores, at: import, not_fixed: *whole}
  - {code: '$page && $_', from: $app/stores, at: import, not_fixed: *whole}
  - {code: '$page', from: $app/stores, at: import, fix: 'page', imports: {from: $app/state, name: page}}
  - {code: '$updated', from: $app/stores, at: import, fix: 'updated.current', imports: {from: $app/state, name: updated}}
  - {code: 'updated.check', from: $app/stores, at: import, fix: 'updated.check', imports: {from: $app/state, name: updated}}
  # The store was null between navigations, but the object is always there.
  - {code: '$navigating.$KEY', from: $app/stores, at: import, fix: 'navigating.$KEY', imports: {from: $app/state, name: navigating}}
  - {code: '$navigating?.$KEY', from: $app/stores, at: import, fix: 'navigating.$KEY', imports: {from: $app/state, name: navigating}}
  - {code: '{#if $navigating}', from: $app/stores, at: import, fix: '{#if navigating.to}', imports: {from: $app/state, name: navigating}}
  - {code: '!$navigating', from: $app/stores, at: import, fix: '!navigating.to', imports: {from: $app/state, name: navigating}}
  - {code: '$navigating && $B', from: $app/stores, at: import, fix: 'navigating.to && $B', imports: {from: $app/state, name: navigating}}
  - {code: '$navigating ? $A : $B', from: $app/stores, at: import, fix: 'navigating.to ? $A : $B', imports: {from: $app/state, name: navigating}}
  - {code: 'if ($navigating) $BODY', from: $app/stores, at: import, fix: 'if (navigating.to) $BODY', imports: {from: $app/state, name: navigating}}
  - {code: '$navigating !== null', from: $app/stores, at: import, fix: 'navigating.to !== null', imports: {from: $app/state, name: navigating}}
  - {code: '$navigating === null', from: $app/stores, at: import, fix: 'navigating.to === null', imports: {from: $app/state, name: navigating}}
  - {code: '$navigating', from: $app/stores, at: import, fix: 'navigating.to ? navigating : null', imports: {from: $app/state, name: navigating}}
  - {code: 'page', from: $app/stores, at: import, not_fixed: &store 'It is used as a store, and what $app/state exports is none.'}
  - {code: 'navigating', from: $app/stores, at: import, not_fixed: *store}
  - {code: 'updated', from: $app/stores, at: import, not_fixed: *store}
  - {code: 'getStores', from: $app/stores, at: import, not_fixed: *store}
  - regex: '(\*\s*from|(import|mock|doMock|unmock|doUnmock|importActual)\s*\()\s*["'']\$app/stores["'']'
    not_after: '[\w$]'
    not_fixed: It stands for the stores themselves, so it must be written anew for $app/state.
adopted:
  - regex: 'from\s*["'']\$app/state["'']'
examples:
  match:
    - file: Nav.svelte
      count: 1
      code: |
        <script>
          import { navigating, page, updated } from '$app/stores';

          const leave = () => {
            if ($navigating) return;
            log($navigating?.type, $navigating ? 1 : 0, $navigating !== null, $navigating === null, $navigating);
          };
        </script>

        {#if $navigating}{$navigating.type}{/if}
        <a class:here={!$navigating && $page.url.pathname === '/'} aria-busy={$navigating && true} href="/">Home</a>
        <button disabled={$updated} onclick={updated.check}>Check</button>
      fixed: |
        <script>
          import { navigating, page, updated } from '$app/state';

          const leave = () => {
            if (navigating.to) return;
            log(navigating.type, navigating.to ? 1 : 0, navigating.to !== null, navigating.to === null, navigating.to ? navigating : null);
          };
        </script>

        {#if navigating.to}{navigating.type}{/if}
        <a class:here={!navigating.to && page.url.pathname === '/'} aria-busy={navigating.to && true} href="/">Home</a>
        <button disabled={updated.current} onclick={updated.check}>Check</button>
    - file: Title.svelte
      count: 1
      code: |
        <script>
          import { page } from '$app/stores';

          $: title = $page.data.title;
        </script>

        <p>{$page.url.pathname}</p>
      fixed: |
        <script>
          import { page } from '$app/stores';

          $: title = $page.data.title;
        </script>

        <p>{$page.url.pathname}</p>
    - file: demo.ts
      count: 1
      code: |
        import { page } from '$app/stores';
        page.subscribe(log);
      fixed: |
        import { page } from '$app/stores';
        page.subscribe(log);
    - file: demo.test.ts
      count: 1
      code: |
        vi.mock('$app/stores');
      fixed: |
        vi.mock('$app/stores');
  no_match:
    - file: demo.ts
      code: |
        import { cart } from '$lib/stores';
        const hint = "import { page } from '$app/stores'";
  adopted:
    - file: demo.ts
      code: "import { page } from '$app/state';"
