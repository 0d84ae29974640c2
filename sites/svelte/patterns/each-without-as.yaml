id: each-without-as
title: Repeat markup without naming an item
title_ja: 要素に名前を付けずに繰り返す
old_form: an each block with a dummy variable
old_form_ja: ダミー変数を使う each ブロック
summary: An each block may leave out `as`, so repeating something a number of times needs no dummy variable.
summary_ja: each ブロックの `as` は省略できます。決まった回数だけ繰り返すのに、ダミーの変数は要りません。
notes: The index is still available after a comma. A block without `as` cannot have a key.
notes_ja: インデックスは、これまでどおりカンマのあとに書けます。`as` のないブロックにはキーを指定できません。
keywords: [range loop]
since: svelte@5.4.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, vue]
urgency: optional
search_signatures: [" as _}", " as _,"]
before: |
  {#each Array(5) as _, index}
    <span>{index + 1}</span>
  {/each}
replacement: |
  {#each { length: 5 }, index}
    <span>{index + 1}</span>
  {/each}
replacement_language: svelte
docs:
  - {label: "{#each}", url: "https://svelte.dev/docs/svelte/each"}
files: ["*.{svelte,svx}"]
detect:
  - regex: '\{#each\s([^{}]|\{[^{}]*\})*?\s(?<at>as)\s+_\s*(,\s*[\w$]+\s*)?\}'
adopted:
  - regex: '\{#each\s+(\{[^{}]*\}|[\w$.]+(\([^()]*\))?)\s*(,\s*[\w$]+\s*)?\}'
examples:
  match:
    - file: Demo.svelte
      count: 2
      code: |
        {#each Array(5) as _}*{/each}
        {#each { length: 3 } as _, i}{i}{/each}
  no_match:
    - file: Demo.svelte
      code: |
        {#each rows as _row}{_row}{/each}
        {#each rows as _, i (ids[i])}{i}{/each}
  adopted:
    - file: Demo.svelte
      code: '{#each { length: 5 }, i}{i}{/each}'
