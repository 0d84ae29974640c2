id: prefers-reduced-motion
title: Respect reduced motion with prefersReducedMotion
title_ja: prefersReducedMotion で動きを抑える設定に従う
old_form: matchMedia for prefers-reduced-motion
old_form_ja: prefers-reduced-motion を調べる matchMedia
summary: '`prefersReducedMotion.current` tells you, reactively, whether the visitor has asked for less animation.'
summary_ja: '`prefersReducedMotion.current` で、ユーザーがアニメーションを減らす設定にしているかをリアクティブに取得できます。'
notes: Svelte's transitions do not look at this setting, and a CSS media query does not stop them; pass the value in yourself.
notes_ja: Svelte のトランジションはこの設定を自動では参照せず、CSS のメディアクエリでも止まりません。値は自分で渡してください。
keywords: [accessibility, disable animation]
since: svelte@5.7.0
date_added: 2026-12-20
category: ecosystem
frameworks: [all]
urgency: optional
search_signatures: ["prefers-reduced-motion"]
before: |
  <script>
    import { fly } from 'svelte/transition';

    const calm = globalThis.matchMedia && matchMedia('(prefers-reduced-motion: reduce)').matches;
  </script>

  <p transition:fly={{ y: calm ? 0 : 40 }}>Saved</p>
replacement: |
  <script>
    import { prefersReducedMotion } from 'svelte/motion';
    import { fly } from 'svelte/transition';
  </script>

  <p transition:fly={{ y: prefersReducedMotion.current ? 0 : 40 }}>Saved</p>
replacement_language: svelte
docs:
  - {label: "svelte/motion", url: "https://svelte.dev/docs/svelte/svelte-motion"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - regex: 'matchMedia\s*\([^)]*prefers-reduced-motion'
  - regex: 'matchMedia\s*\(\s*\w*(?i:reduced_?motion)'
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?prefersReducedMotion\s*(,[^}]*)?\}\s*from\s*["'']svelte/motion["'']'
examples:
  match:
    - file: demo.ts
      count: 1
      code: "const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;"
  no_match:
    - file: demo.ts
      code: "const css = '@media (prefers-reduced-motion: reduce) {}';"
  adopted:
    - file: demo.ts
      code: "import { prefersReducedMotion } from 'svelte/motion';"
