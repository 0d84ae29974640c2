id: state
title: Declare reactive state with $state
title_ja: リアクティブな状態は $state で宣言する
old_form: reactive variables without $state
old_form_ja: $state のないリアクティブな変数
summary: A variable is reactive when you declare it with `$state`, wherever it lives. Objects and arrays become deeply reactive, so `push` needs no assignment afterwards.
summary_ja: '`$state` で宣言した変数は、どこに置いてもリアクティブになります。オブジェクトや配列は内部までリアクティブになるので、`push` のあとに代入し直す必要はありません。'
notes: The first rune switches a component to runes mode, where a plain `let` no longer updates the page, so convert the whole file. A variable that no markup, derived value or effect reads can stay a plain `let`. Destructuring a state object copies its current values.
notes_ja: Rune をひとつでも使うと Runes モードになり、通常の `let` では画面が更新されなくなります。ファイル全体をまとめて書き換えてください。マークアップ、算出値、エフェクトのどれからも読まれない変数は `let` のままで構いません。状態オブジェクトを分割代入すると、その時点の値のコピーになります。
keywords: [reactive variable, non_reactive_update]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue, angular]
urgency: deprecated
search_signatures: ["\tlet ", "  let "]
before: |
  <script>
    let count = 0;
  </script>

  <button on:click={() => count++}>Clicked {count} times</button>
replacement: |
  <script>
    let count = $state(0);
  </script>

  <button onclick={() => count++}>Clicked {count} times</button>
replacement_language: svelte
docs:
  - {label: "$state", url: "https://svelte.dev/docs/svelte/$state"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  # A `let` that changes, in a component with no runes. One that is exported under another name is a prop.
  - regex: 'let\s+[\w$]+'
    script: instance
    top_level: true
    reassigned: true
    not_after: '([\w$.]|export\s+)'
    unless: 'let\s.*\n\s*export\s*\{'
    file_lacks: '\$(state|derived|effect|props)(\.\w+)?\s*[(<]'
adopted:
  - regex: '\$state\s*[(<]'
    files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
examples:
  match:
    - file: Demo.svelte
      count: 2
      code: |
        <script>
          let count = 0;
          let open: boolean = false;
        </script>
        <button on:click={() => { count++; open = true; }}>{count}</button>
    - file: Demo.svelte
      count: 1
      code: |
        <script>let input;</script>
        <input bind:this={input} />
    - file: Demo.svelte
      count: 2
      code: |
        <script>
          let items = load();
          let user = { name: '' };
          const add = (item) => (items = [...items, item]);
        </script>
        <input bind:value={user.name} />
  no_match:
    - file: Demo.svelte
      code: |
        <script>
          let limit = 10;
          const isOver = (count) => count >= limit;
        </script>
        <Meter limit={limit} on:change={(event) => isOver(event.detail)} />
    - file: Demo.svelte
      code: |
        <script>
          export let count;
          let double: number;
          $: double = count * 2;
        </script>
    - file: Demo.svelte
      code: |
        <script>
          export let count = 0;
          function total() {
            let sum = 0;
          }
        </script>
    - file: Demo.svelte
      code: |
        <script>
          let count = $state(0);
          let frame = 0;
          const next = () => frame++;
        </script>
    - file: Demo.svelte
      code: |
        <script>
          let name = 'world';
          let level = 1;
        </script>
        <h1>Hello {name} {level}</h1>
    - file: Demo.svelte
      code: |
        <script>
          let forId = '';
          export { forId as for };
        </script>
        <label for={forId} on:click>Name</label>
  adopted:
    - file: Demo.svelte
      code: '<script>let count = $state(0);</script>'
