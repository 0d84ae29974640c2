id: reactive-builtins
title: Use the reactive Map, Set, Date and URL
title_ja: リアクティブな Map・Set・Date・URL を使う
old_form: a plain Map or Set as state
old_form_ja: 状態として使う通常の Map や Set
summary: '`SvelteMap`, `SvelteSet`, `SvelteDate` and `SvelteURL` update the page when you mutate them, with no `items = items` afterwards.'
summary_ja: '`SvelteMap`、`SvelteSet`、`SvelteDate`、`SvelteURL` は、変更するだけで画面に反映されます。あとから `items = items` と書く必要はありません。'
notes: '`$state(new Map())` reacts only to being replaced, and in runes mode assigning a value to itself does nothing. Values stored in a `SvelteMap` are not made deeply reactive.'
notes_ja: '`$state(new Map())` は丸ごと置き換えたときにしか反応せず、Runes モードでは自己代入にも効果がありません。`SvelteMap` に入れた値の内部まではリアクティブになりません。'
keywords: [Map or Set does not update, reactive collection]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue]
urgency: optional
search_signatures: ["$state(new Map", "$state(new Set", "= new Set(", "= new Map("]
before: |
  <script>
    let picked = new Set();

    function pick(id) {
      picked.add(id);
      picked = picked;
    }
  </script>

  <button on:click={() => pick('red')}>{picked.size} picked</button>
replacement: |
  <script>
    import { SvelteSet } from 'svelte/reactivity';

    const picked = new SvelteSet();
  </script>

  <button onclick={() => picked.add('red')}>{picked.size} picked</button>
replacement_language: svelte
docs:
  - {label: "svelte/reactivity", url: "https://svelte.dev/docs/svelte/svelte-reactivity"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect:
  - regex: '\$state(<[^()]*>)?\(\s*new\s+(Map|Set)\b'
    file_has: '\.(add|set|delete|clear)\('
  # A mutation followed at once by a bare assignment or a copy, which is how legacy code announces it.
  - regex: '\.(add|set|delete|clear)\(.*\);?\s*(\}\s*)?(?<at>[\w$]+)\s*=\s*new\s+(Map|Set)\([\w$]+\)'
    files: ["*.{svelte,svx}"]
    file_lacks: '\$state(<[^()]*>)?\(\s*new\s+(Map|Set)\b'
  - regex: '\.(add|set|delete|clear)\(.*\);?\s*(\}\s*)?(?<at>[\w$]+)\s*=\s*[\w$]+[ \t]*(;|\r?$)'
    files: ["*.{svelte,svx}"]
    unless: '[\w$]+\s*=\s*(true|false|null|undefined|\d+)\b'
    file_has: 'let\s+[\w$]+\s*(:[^=\n]+)?=\s*new\s+(Map|Set)\b'
    file_lacks: '\$(state|props)\b'
adopted:
  - regex: 'new\s+Svelte(Map|Set|Date|URL|URLSearchParams)\b'
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: |
        <script>
          let picked = new Set();
          function pick(id) {
            picked.add(id);
            picked = picked;
          }
        </script>
    - file: Demo.svelte
      count: 1
      code: |
        <script>
          let picked = $state(new Set());
          const pick = (id) => picked.add(id);
        </script>
  no_match:
    - file: Demo.svelte
      code: |
        <script>
          let seen = new Set();
          function visit(id) {
            seen.add(id);
            dirty = true;
          }
        </script>
    - file: Demo.svelte
      code: |
        <script>
          let cache = new Map();
          let shown = $state([]);
          function show(key, rows) {
            cache.set(key, rows);
            shown = rows;
          }
        </script>
  adopted:
    - file: Demo.svelte
      code: '<script>const picked = new SvelteSet();</script>'
