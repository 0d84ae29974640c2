id: exportable-snippets
title: Export snippets from the module script
title_ja: スニペットをモジュールスクリプトからエクスポートする
old_form: a file for each small piece of markup
old_form_ja: 小さなマークアップごとのファイル
summary: A top-level snippet can be exported, so several small pieces of markup can share a file instead of each being a component.
summary_ja: トップレベルのスニペットはエクスポートできます。小さなマークアップを個別のコンポーネントにせず、ひとつのファイルにまとめられます。
notes: An exported snippet cannot use anything declared in the instance script, even through another snippet.
notes_ja: エクスポートするスニペットからは、別のスニペット経由であっても、インスタンススクリプトの宣言を参照できません。
keywords: [share snippets between files]
since: svelte@5.5.0
date_added: 2026-12-20
category: architecture
frameworks: [svelte4, react]
urgency: optional
search_signatures: []
before: |
  <!-- Badge.svelte -->
  <script>
    export let text;
  </script>

  <span class="badge">{text}</span>
replacement: |
  <script module>
    export { badge };
  </script>

  {#snippet badge(text)}
    <span class="badge">{text}</span>
  {/snippet}
replacement_language: svelte
docs:
  - {label: "{#snippet}", url: "https://svelte.dev/docs/svelte/snippet"}
files: ["*.{svelte,svx}"]
# Whether a component is small enough to be a snippet is a matter of taste.
detect: []
adopted:
  - regex: 'export\s*\{'
    script: module
    file_has: '\{#snippet\s'
examples:
  adopted:
    - file: Demo.svelte
      code: |
        <script module>export { badge };</script>
        {#snippet badge(text)}<b>{text}</b>{/snippet}
