id: writable-derived
title: Override a derived value instead of syncing state
title_ja: 状態を同期せず、算出値を上書きする
old_form: an effect that copies one variable into another
old_form_ja: 変数を別の変数にコピーするエフェクト
summary: A `$derived` declared with `let` can be assigned. It keeps your value until a dependency changes, so no effect has to copy one variable into another.
summary_ja: '`let` で宣言した `$derived` には代入できます。依存する値が変わるまで代入した値が保たれるため、エフェクトで変数をコピーする必要はありません。'
notes: A derived value is not made deeply reactive, so replace an object rather than mutate it. Unlike the effect, it is also right during server rendering.
notes_ja: 算出値は内部まではリアクティブにならないので、オブジェクトは変更せずに置き換えてください。エフェクトと違い、サーバーレンダリング中も正しい値になります。
keywords: [sync state with a prop, optimistic UI]
since: svelte@5.25.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, angular]
urgency: optional
search_signatures: ["$effect(() => {"]
before: |
  <script>
    let { name } = $props();
    let draft = $state('');

    $effect(() => {
      draft = name;
    });
  </script>

  <input bind:value={draft} />
replacement: |
  <script>
    let { name } = $props();
    let draft = $derived(name);
  </script>

  <input bind:value={draft} />
replacement_language: svelte
docs:
  - {label: "$derived", url: "https://svelte.dev/docs/svelte/$derived"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect:
  # An effect whose whole body is one assignment. A bindable prop cannot be derived, so files that have one are left out.
  - regex: '\$effect(\.pre)?\(\s*\(\)\s*=>\s*(\{\s*[\w$]+\s*=[^=>;][^;\n]*;?\s*\}|\(\s*[\w$]+\s*=[^=>;][^;\n]*\))\s*\)'
    unless:
      - '[^=]*=>[^=]*=\s*(true\b|false\b|null\b|\d|set(Timeout|Interval)\b|new\s|window\.|document\.)'
      - '[^=]*=>\s*[{(]\s*\$'
    file_has: '\$state\b'
    file_lacks: '\$bindable\b'
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: |
        <script>
          let draft = $state('');
          $effect(() => {
            draft = name;
          });
        </script>
  no_match:
    - file: Demo.svelte
      code: |
        <script>
          let mounted = $state(false);
          $effect(() => { mounted = true; });
          $effect(() => { document.title = name; });
          $effect(() => { $store = name; });
        </script>
    - file: Demo.svelte
      code: |
        <script>
          let { value = $bindable() } = $props();
          let text = $state('');
          $effect(() => { value = text; });
        </script>
