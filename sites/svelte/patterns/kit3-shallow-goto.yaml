id: kit3-shallow-goto
title: Do shallow routing with goto
title_ja: シャロールーティングは goto で行う
old_form: pushState and replaceState from $app/navigation
old_form_ja: $app/navigation の pushState と replaceState
summary: '`goto` with `shallow: true` changes the URL and `page.state` without loading a page. It replaces `pushState` and `replaceState`.'
summary_ja: '`goto` に `shallow: true` を渡すと、ページを読み込まずに URL と `page.state` を変更できます。`pushState` と `replaceState` の後継です。'
notes: 'Both old functions are deprecated. Add `replace: true` where you used `replaceState`. Unlike them, a shallow `goto` runs `beforeNavigate`, `onNavigate` and `afterNavigate`. Leave guards, view transitions and page-view counts should return early when their argument''s `shallow` is true.'
notes_ja: '従来の関数はどちらも非推奨です。`replaceState` を使っていた箇所には `replace: true` を加えます。従来の関数と違い、シャローな `goto` は `beforeNavigate`、`onNavigate`、`afterNavigate` を実行します。離脱の確認、ビュートランジション、ページビューの計測では、引数の `shallow` が真なら何もせずに戻るようにしてください。'
keywords: [page.state]
since: sveltekit@3.0.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: deprecated
search_signatures: ["pushState(", "replaceState("]
before: |
  import { pushState } from '$app/navigation';

  export const openPhoto = (id) => pushState(`/photos/${id}`, { photo: id });
replacement: |
  import { goto } from '$app/navigation';

  // This runs the navigation hooks, so test `shallow` in those that should skip it:
  // afterNavigate(({ shallow }) => shallow || countPageView());
  export const openPhoto = (id) => goto(`/photos/${id}`, { shallow: true, state: { photo: id } });
replacement_language: js
docs:
  - {label: "Shallow routing", url: "https://svelte.dev/docs/kit/shallow-routing"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - code: 'pushState($$$)'
    from: '$app/navigation'
  - code: 'replaceState($$$)'
    from: '$app/navigation'
adopted:
  - regex: 'shallow\s*:\s*true'
    file_has: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?goto\s*(,[^}]*)?\}\s*from\s*["'']\$app/navigation["'']'
examples:
  match:
    - file: demo.ts
      count: 1
      code: |
        import { pushState } from '$app/navigation';
        pushState('', { open: true });
        history.replaceState(null, '');
  no_match:
    - file: demo.ts
      code: |
        import { goto } from '$app/navigation';
        history.pushState(null, '', url);
  adopted:
    - file: demo.ts
      code: |
        import { goto } from '$app/navigation';
        goto(url, { shallow: true });
