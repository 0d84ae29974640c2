id: kit-data-mutation
title: Copy load data before changing it
title_ja: load のデータは変更する前にコピーする
old_form: assignments to members of a page's data
old_form_ja: ページの data のメンバーへの代入
summary: In runes mode, `data` is not deeply reactive, so assigning to one of its members no longer updates the page. Keep the value in a `$derived` and assign to that.
summary_ja: Runes モードの `data` はディープなリアクティブではないため、メンバーに代入してもページは更新されません。値を `$derived` に入れ、そちらに代入します。
notes: The official migration marks `data` as `$bindable`, which does not help. The same goes for a child that changes a prop which came from `data`. Assigning to a `$derived` needs Svelte 5.25.
notes_ja: 公式の移行ツールは `data` を `$bindable` にしますが、それでは解決しません。`data` 由来の prop を変更する子コンポーネントも同様です。`$derived` への代入には Svelte 5.25 が必要です。
keywords: [page does not update, mutate data prop]
since: svelte@5.0.0
removed_in: svelte@5.0.0
date_added: 2026-12-21
category: architecture
frameworks: [svelte4]
urgency: removed
search_signatures: ["data = $bindable()"]
before: |
  <!-- src/routes/+page.svelte -->
  <script>
    let { data = $bindable() } = $props();
  </script>

  <button onclick={() => (data.likes += 1)}>{data.likes}</button>
replacement: |
  <!-- src/routes/+page.svelte -->
  <script>
    let { data } = $props();
    let likes = $derived(data.likes);
  </script>

  <button onclick={() => (likes += 1)}>{likes}</button>
replacement_language: svelte
docs:
  - {label: "$props", url: "https://svelte.dev/docs/svelte/$props"}
files: ["+{page,layout}*.svelte"]
detect:
  - regex: 'data(\.[\w$]+|\[[^\[\]]*\])+\s*([-+]?=[^=>]|\+\+|--)'
    not_after: '[\w$.]'
    file_has: '[{,]\s*data\s*(=\s*\$bindable\(\)\s*)?(,[^;]*?)?\}[^;]*?=\s*\$props\('
    file_lacks: '(const|let)\s+data\b|\(\s*data\s*[:)][^;\n]*(=>|\{)|\bdata\s*=>'
examples:
  match:
    - file: +layout.svelte
      count: 1
      code: |
        <script>
          let { data, children } = $props();
          const follow = () => (data.profile.following = true);
        </script>
  no_match:
    - file: +page.svelte
      code: |
        <script>
          export let data;
          const like = () => data.likes++;
        </script>
    - file: +page.svelte
      code: |
        <script>
          let { data } = $props();
          const isMine = data.user.id === 1;
        </script>
