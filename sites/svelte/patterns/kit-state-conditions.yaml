id: kit-state-conditions
title: Test navigating.to and updated.current
title_ja: 判定には navigating.to と updated.current を使う
old_form: navigating or updated used as a condition
old_form_ja: 条件に直接使った navigating や updated
summary: '`navigating` and `updated` from `$app/state` are always objects, so a test of either is always true. Test `navigating.to` or `updated.current`.'
summary_ja: '`$app/state` の `navigating` と `updated` は常にオブジェクトなので、そのまま判定すると必ず真になります。`navigating.to` や `updated.current` を調べてください。'
notes: The stores were `null` or `false` when nothing was happening. The official migration only drops the `$`, which leaves a progress bar on for good.
notes_ja: ストアは、何も起きていないときは `null` や `false` でした。公式の移行ツールは `$` を外すだけなので、プログレスバーが表示されたままになります。
keywords: [loading indicator]
since: sveltekit@2.12.0
removed_in: sveltekit@2.12.0
date_added: 2026-12-21
category: architecture
frameworks: [all]
urgency: removed
search_signatures: ["{#if navigating}", "{#if updated}", "(navigating)", "!navigating"]
before: |
  <script>
    import { navigating } from '$app/state';
  </script>

  {#if navigating}<progress></progress>{/if}
replacement: |
  <script>
    import { navigating } from '$app/state';
  </script>

  {#if navigating.to}<progress></progress>{/if}
replacement_language: svelte
docs:
  - {label: "Migrating to SvelteKit 2", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-2"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect:
  - regex: '(\{#if\s+|:else if\s+|\bif\s*\(\s*|!|&&\s*|\|\|\s*)(?<at>navigating)\s*([})?]|&&|\|\||;|$)|[{(=]\s*(?<at>navigating)\s*(\?\s|&&|[!=]==?\s*null)'
    unless: '\w+\?\.'
    file_has: 'import\s*\{[^}]*\bnavigating\s*(,[^}]*)?\}\s*from\s*["'']\$app/state["'']'
  - regex: '(\{#if\s+|:else if\s+|\bif\s*\(\s*|!|&&\s*|\|\|\s*)(?<at>updated)\s*([})?]|&&|\|\||;|$)|[{(=]\s*(?<at>updated)\s*(\?\s|&&|[!=]==?\s*null)'
    unless: '\w+\?\.'
    file_has: 'import\s*\{[^}]*\bupdated\s*(,[^}]*)?\}\s*from\s*["'']\$app/state["'']'
examples:
  match:
    - file: Nav.svelte
      count: 3
      code: |
        <script>
          import { navigating, updated } from '$app/state';
        </script>
        {#if navigating}A{/if}
        <p class:new={!!updated}>{navigating ? 'Loading' : ''}</p>
  no_match:
    - file: Nav.svelte
      code: |
        <script>
          import { navigating, updated } from '$app/state';
        </script>
        {#if navigating.to && !updated.current}A{/if}
        {#if navigating?.to}B{/if}
