id: kit3-snapshot
title: Keep page state with snapshot()
title_ja: ページの一時的な状態は snapshot() で保つ
old_form: export const snapshot
old_form_ja: export const snapshot
summary: Call `snapshot` from `$app/navigation` in any component, instead of exporting a `snapshot` object from a page or layout.
summary_ja: ページやレイアウトから `snapshot` オブジェクトをエクスポートする代わりに、任意のコンポーネントで `$app/navigation` の `snapshot` を呼びます。
notes: The export is deprecated. Call the function while the component initialises, and give it an `id` if snapshots should survive a deployment.
notes_ja: エクスポートする形は非推奨です。関数はコンポーネントの初期化中に呼び、デプロイをまたいで保持したい場合は `id` を指定します。
keywords: [restore form input]
since: sveltekit@3.0.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: deprecated
search_signatures: ["export const snapshot"]
before: |
  <!-- src/routes/+page.svelte -->
  <script>
    let reply = $state('');
    export const snapshot = { capture: () => reply, restore: (value) => (reply = value) };
  </script>

  <textarea bind:value={reply} aria-label="Reply"></textarea>
replacement: |
  <script>
    import { snapshot } from '$app/navigation';

    let reply = $state('');
    snapshot({ id: 'reply', capture: () => reply, restore: (value) => (reply = value) });
  </script>

  <textarea bind:value={reply} aria-label="Reply"></textarea>
replacement_language: svelte
docs:
  - {label: "Snapshots", url: "https://svelte.dev/docs/kit/snapshots"}
files: ["*.{svelte,svx}"]
detect:
  - regex: 'export\s+const\s+snapshot\b'
    files: ["+{page,layout}*.svelte"]
    script: instance
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?snapshot\s*(,[^}]*)?\}\s*from\s*["'']\$app/navigation["'']'
    files: ["*.{svelte,svx,js,ts,mjs,mts}"]
examples:
  match:
    - file: src/routes/+page.svelte
      count: 1
      code: '<script>export const snapshot = { capture, restore };</script>'
  no_match:
    - file: src/lib/Camera.svelte
      code: '<script>export const snapshot = () => canvas.toDataURL();</script>'
  adopted:
    - file: src/routes/+page.svelte
      code: "<script>import { snapshot } from '$app/navigation';</script>"
