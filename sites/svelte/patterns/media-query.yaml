id: media-query
title: Follow a media query with MediaQuery
title_ja: メディアクエリは MediaQuery で追跡する
old_form: matchMedia with a listener
old_form_ja: リスナーを付けた matchMedia
summary: "`MediaQuery` exposes a query's result as reactive state, and adds and removes the listener for you."
summary_ja: '`MediaQuery` はクエリの結果をリアクティブな状態として公開し、リスナーの登録と解除も引き受けます。'
notes: The server cannot know the answer and uses the fallback in the second argument, so content may shift on hydration. Prefer CSS where it is enough.
notes_ja: サーバーでは結果が分からず第 2 引数のフォールバック値が使われるため、ハイドレーション時に表示が変わることがあります。CSS で済む場合は CSS を使ってください。
keywords: [responsive]
since: svelte@5.7.0
date_added: 2026-12-20
category: ecosystem
frameworks: [all]
urgency: optional
search_signatures: ["matchMedia("]
before: |
  <script>
    import { onMount } from 'svelte';
    let wide = false;

    onMount(() => {
      const query = window.matchMedia('(min-width: 60rem)');
      query.onchange = () => (wide = query.matches);
      wide = query.matches;
    });
  </script>

  <p>{wide ? 'Two columns' : 'One column'}</p>
replacement: |
  <script>
    import { MediaQuery } from 'svelte/reactivity';

    const wide = new MediaQuery('min-width: 60rem', false);
  </script>

  <p>{wide.current ? 'Two columns' : 'One column'}</p>
replacement_language: svelte
docs:
  - {label: "svelte/reactivity", url: "https://svelte.dev/docs/svelte/svelte-reactivity"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - regex: 'matchMedia\s*\('
    not_after: '[\w$]'
    unless:
      - 'matchMedia\s*\([^)]*(?i:reduced[-_]?motion)'
      - 'matchMedia\s*\(([^()]|\([^()]*\))*\)\s*\.matches'
    file_has: 'addEventListener\(\s*["'']change|\.addListener\(|\.onchange\s*=|\bon\([^,]+,\s*["'']change'
adopted:
  - regex: 'new\s+MediaQuery\('
    file_has: 'svelte/reactivity'
examples:
  match:
    - file: demo.ts
      count: 1
      code: |
        const query = window.matchMedia('(min-width: 60rem)');
        query.addEventListener('change', update);
  no_match:
    - file: demo.ts
      code: "const dark = window.matchMedia('(prefers-color-scheme: dark)').matches;"
    - file: demo.ts
      code: "matchMedia('(prefers-reduced-motion: reduce)').addEventListener('change', update);"
    - file: demo.ts
      code: "matchMedia(reducedMotionQuery).addEventListener('change', update);"
    - file: demo.ts
      code: |
        const dark = matchMedia('(prefers-color-scheme: dark)').matches;
        input.addEventListener('change', save);
  adopted:
    - file: demo.ts
      code: |
        import { MediaQuery } from 'svelte/reactivity';
        const wide = new MediaQuery('min-width: 60rem');
