id: self-import
title: Import a component into itself for recursion
title_ja: 再帰するコンポーネントは自分自身をインポートする
old_form: <svelte:self>
old_form_ja: <svelte:self>
summary: A component can import its own file, which replaces `<svelte:self>` and gives the recursive call proper types.
summary_ja: コンポーネントは自分自身のファイルをインポートできます。`<svelte:self>` が不要になり、再帰呼び出しにも型が付きます。
notes: Put the recursive use inside a block that eventually ends it. In runes mode the compiler warns with `svelte_self_deprecated`.
notes_ja: 再帰が必ず止まるよう、`{#if}` や `{#each}` の中で使ってください。Runes モードでは、コンパイラーが `svelte_self_deprecated` を警告します。
keywords: [recursive component, svelte_self_deprecated]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4]
urgency: deprecated
search_signatures: ["<svelte:self"]
before: |
  <script>
    export let node;
  </script>

  <p>{node.name}</p>
  {#each node.children as child}
    <svelte:self node={child} />
  {/each}
replacement: |
  <!-- Tree.svelte -->
  <script>
    import Self from './Tree.svelte';

    let { node } = $props();
  </script>

  <p>{node.name}</p>
  {#each node.children as child}
    <Self node={child} />
  {/each}
replacement_language: svelte
docs:
  - {label: "<svelte:self>", url: "https://svelte.dev/docs/svelte/legacy-svelte-self"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  - text: '<svelte:self'
    regions: [tag]
adopted:
  - regex: 'import\s+Self\s+from\b'
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: '{#if next}<svelte:self node={next}></svelte:self>{/if}'
  no_match:
    - file: Demo.svelte
      code: "<script>const tag = '<svelte:self />';</script>"
  adopted:
    - file: Demo.svelte
      code: "<script>import Self from './Demo.svelte';</script>"
