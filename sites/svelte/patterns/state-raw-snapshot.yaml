id: state-raw-snapshot
title: Skip or shed the proxy with $state.raw and $state.snapshot
title_ja: $state.raw と $state.snapshot でプロキシを避ける
old_form: $state.frozen, or state copied through JSON
old_form_ja: $state.frozen や JSON 経由の状態のコピー
summary: '`$state.raw` holds a value that you replace but never mutate, with no proxy. `$state.snapshot` makes a plain copy of proxied state for code outside Svelte.'
summary_ja: '`$state.raw` は、中身を変更せず丸ごと置き換える値をプロキシなしで保持します。`$state.snapshot` は、Svelte の外のコードに渡すためのプレーンなコピーを作ります。'
notes: '`$state.frozen` existed only in prereleases of Svelte 5. Mutating raw state updates nothing. Unlike a round trip through JSON, a snapshot keeps dates, maps and `undefined`.'
notes_ja: '`$state.frozen` は Svelte 5 のプレリリース版にしかありません。raw な状態は、中身を変更しても画面に反映されません。JSON を経由するコピーと違い、スナップショットでは Date、Map、`undefined` が保たれます。'
keywords: [DataCloneError, unwrap proxy, structuredClone]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, vue]
urgency: optional
search_signatures: ["$state.frozen", "JSON.parse(JSON.stringify("]
before: |
  <script>
    let draft = $state({ title: '' });
    let saved = $state([]);

    function save() {
      saved = [...saved, JSON.parse(JSON.stringify(draft))];
    }
  </script>

  <input bind:value={draft.title} />
  <button onclick={save}>Save version {saved.length + 1}</button>
replacement: |
  <script>
    let draft = $state({ title: '' });
    let saved = $state.raw([]);

    function save() {
      saved = [...saved, $state.snapshot(draft)];
    }
  </script>

  <input bind:value={draft.title} />
  <button onclick={save}>Save version {saved.length + 1}</button>
replacement_language: svelte
docs:
  - {label: "$state", url: "https://svelte.dev/docs/svelte/$state"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect:
  - text: '$state.frozen'
  - regex: 'JSON\.parse\(\s*JSON\.stringify\(\s*[\w#]'
    file_has: '\$state\s*[(<]'
adopted:
  - regex: '\$state\.(raw|snapshot)\b'
examples:
  match:
    - file: Demo.svelte
      count: 2
      code: |
        <script>
          let rows = $state.frozen([]);
          let form = $state({});
          const copy = () => JSON.parse(JSON.stringify(form));
        </script>
  no_match:
    - file: Demo.svelte
      code: '<script>const copy = JSON.parse(JSON.stringify(defaults));</script>'
    - file: Demo.svelte
      code: |
        <script>
          let open = $state(false);
          const copy = JSON.parse(JSON.stringify($settings));
        </script>
  adopted:
    - file: Demo.svelte
      code: '<script>let rows = $state.raw([]);</script>'
