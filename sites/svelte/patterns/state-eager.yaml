id: state-eager
title: Show a change at once with $state.eager
title_ja: $state.eager で変更をすぐに表示する
old_form: feedback that waits for an await
old_form_ja: await を待ってしまうフィードバック
summary: '`$state.eager(value)` reads the newest value even while the rest of the update waits for an `await`.'
summary_ja: '`$state.eager(value)` は、ほかの更新が `await` を待っている間でも最新の値を返します。'
notes: Keep it for feedback on what the user just did, such as marking the chosen tab. It matters only in components that use `await`.
notes_ja: 選んだタブの強調など、操作への即時の反応に限って使ってください。意味があるのは、`await` を使うコンポーネントだけです。
keywords: [pending UI]
since: svelte@5.41.0
date_added: 2026-12-20
category: syntax
frameworks: [all]
urgency: optional
search_signatures: []
replacement: |
  <script>
    let tab = $state('inbox');
  </script>

  {#each ['inbox', 'sent'] as name}
    <button aria-pressed={$state.eager(tab) === name} onclick={() => (tab = name)}>{name}</button>
  {/each}
replacement_language: svelte
docs:
  - {label: "$state", url: "https://svelte.dev/docs/svelte/$state"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect: []
adopted:
  - text: '$state.eager'
examples:
  adopted:
    - file: Demo.svelte
      code: '<p>{$state.eager(tab)}</p>'
