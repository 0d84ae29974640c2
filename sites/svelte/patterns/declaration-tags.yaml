id: declaration-tags
title: Declare variables in markup with {const} and {let}
title_ja: マークアップ内の変数は {const} と {let} で宣言する
old_form: '{@const} tags'
old_form_ja: '{@const} タグ'
summary: Declaration tags can stand anywhere in markup and can hold `$state` or `$derived`. They succeed `{@const}`.
summary_ja: 宣言タグはマークアップのどこにでも置け、`$state` や `$derived` も使えます。`{@const}` の後継です。
notes: Do not just drop the `@`. A plain `{const}` is worked out once, so the reactive equivalent needs `$derived`, and runes mode. The docs call `{@const}` legacy, but the compiler does not warn about it.
notes_ja: '`@` を外すだけでは同じ動作になりません。`{const}` は一度しか評価されないため、リアクティブにするには `$derived` と Runes モードが必要です。ドキュメントでは `{@const}` はレガシー扱いですが、コンパイラーは警告しません。'
keywords: [template variable, local constant]
since: svelte@5.56.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, angular]
urgency: optional
search_signatures: ["{@const "]
before: |
  <script>
    let { lines } = $props();
  </script>

  {#each lines as line}
    {@const total = line.price * line.quantity}
    <p>{total}</p>
  {/each}
replacement: |
  <script>
    let { lines } = $props();
  </script>

  {#each lines as line}
    {const total = $derived(line.price * line.quantity)}
    <p>{total}</p>
  {/each}
replacement_language: svelte
docs:
  - {label: "Declaration tags", url: "https://svelte.dev/docs/svelte/declaration-tags"}
files: ["*.{svelte,svx}"]
detect:
  - text: '{@const'
adopted:
  - regex: '(^[ \t]*|[>}])(?<at>\{)(const|let)\s'
    not_after: '=>'
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: '{#if line}{@const total = line.price * 2}{total}{/if}'
  no_match:
    - file: Demo.svelte
      code: "<script>const hint = '{@const a = 1}';</script>"
  adopted:
    - file: Demo.svelte
      code: '{#if line}{const total = $derived(line.price * 2)}{total}{/if}'
