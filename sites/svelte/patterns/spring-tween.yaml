id: spring-tween
title: Animate values with Spring and Tween
title_ja: 値のアニメーションには Spring と Tween を使う
old_form: the spring and tweened stores
old_form_ja: spring と tweened ストア
summary: The `Spring` and `Tween` classes replace the `spring` and `tweened` stores. Set `target`, and read `current` as it moves.
summary_ja: '`spring` と `tweened` のストアは、`Spring` クラスと `Tween` クラスに置き換わりました。`target` に目標値を設定し、動いている値を `current` で読みます。'
notes: 'The old functions are deprecated. `Tween.of(() => value)` and `Spring.of` follow a prop or other state. A spring''s `hard` and `soft` options become `instant` and `preserveMomentum`. The unit changes too: `soft` counts seconds, with `true` for half a second, and `preserveMomentum` counts milliseconds.'
notes_ja: 従来の関数は非推奨です。prop などの状態に追従させるには `Tween.of(() => value)` や `Spring.of` を使います。スプリングの `hard` と `soft` オプションには、`instant` と `preserveMomentum` が対応します。単位も変わります。`soft` は秒（`true` は 0.5 秒）で、`preserveMomentum` はミリ秒です。
keywords: [easing]
since: svelte@5.8.0
date_added: 2026-12-20
category: ecosystem
frameworks: [svelte4]
urgency: deprecated
search_signatures: ["tweened(", "spring("]
before: |
  <script>
    import { tweened } from 'svelte/motion';
    const progress = tweened(0);
  </script>

  <progress value={$progress}></progress>
  <button on:click={() => progress.set(1)}>Finish</button>
replacement: |
  <script>
    import { Tween } from 'svelte/motion';

    const progress = new Tween(0);
  </script>

  <progress value={progress.current}></progress>
  <button onclick={() => (progress.target = 1)}>Finish</button>
replacement_language: svelte
docs:
  - {label: "svelte/motion", url: "https://svelte.dev/docs/svelte/svelte-motion"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - code: 'spring($$$)'
    from: 'svelte/motion'
  - code: 'tweened($$$)'
    from: 'svelte/motion'
adopted:
  - regex: '(new\s+(Spring|Tween)\b|(Spring|Tween)\.of\()'
    file_has: 'svelte/motion'
examples:
  match:
    - file: demo.ts
      count: 2
      code: |
        import { spring, tweened } from 'svelte/motion';
        const x = spring(0), y = tweened<number>(0);
  no_match:
    - file: demo.ts
      code: |
        import { spring } from 'motion';
        const easing = spring();
  adopted:
    - file: demo.ts
      code: |
        import { Tween } from 'svelte/motion';
        const x = new Tween(0);
