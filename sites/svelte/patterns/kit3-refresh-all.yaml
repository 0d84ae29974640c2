id: kit3-refresh-all
title: Reload data with refreshAll
title_ja: データの再取得には refreshAll を使う
old_form: invalidateAll
old_form_ja: invalidateAll
summary: "`refreshAll` runs the page's `load` functions and remote queries again. It replaces `invalidateAll`, both the function and the option."
summary_ja: '`refreshAll` は、ページの `load` 関数とリモートクエリを再実行します。関数としてもオプションとしても `invalidateAll` の後継です。'
notes: '`invalidateAll` is deprecated in SvelteKit 3; the `refreshAll` function has existed since 2.27. Unlike the old one, it keeps `page.state`.'
notes_ja: '`invalidateAll` は SvelteKit 3 で非推奨になりました。`refreshAll` 関数は 2.27 からあります。従来と違い、`page.state` は保持されます。'
keywords: [refetch, 再取得]
since: sveltekit@3.0.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: deprecated
search_signatures: ["invalidateAll"]
before: |
  import { invalidateAll } from '$app/navigation';

  export const reload = () => invalidateAll();
replacement: |
  import { refreshAll } from '$app/navigation';

  export const reload = () => refreshAll();
replacement_language: js
docs:
  - {label: "$app/navigation", url: "https://svelte.dev/docs/kit/$app-navigation"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - {code: invalidateAll, from: $app/navigation, fix: refreshAll, imports: {from: $app/navigation, name: refreshAll}}
  - code: 'goto($URL, { $$$A, invalidateAll: $VALUE, $$$B })'
    from: $app/navigation
    at: invalidateAll
    fix: 'goto($URL, { $$$A, refreshAll: $VALUE, $$$B })'
  # The `update` that use:enhance hands to its callback.
  - code: 'update({ $$$A, invalidateAll: $VALUE, $$$B })'
    at: invalidateAll
    file_has: '\$app/forms'
    fix: 'update({ $$$A, refreshAll: $VALUE, $$$B })'
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?refreshAll\s*(,[^}]*)?\}\s*from\s*["'']\$app/navigation["'']'
examples:
  match:
    - file: demo.ts
      count: 3
      code: |
        import { enhance } from '$app/forms';
        import { goto, invalidateAll } from '$app/navigation';
        await invalidateAll();
        goto('/', { invalidateAll: true });
        enhance(form, () => ({ update }) => update({ reset: false, invalidateAll: false }));
      fixed: |
        import { enhance } from '$app/forms';
        import { goto, refreshAll } from '$app/navigation';
        await refreshAll();
        goto('/', { refreshAll: true });
        enhance(form, () => ({ update }) => update({ reset: false, refreshAll: false }));
  no_match:
    - file: demo.ts
      code: |
        import { goto } from '$app/navigation';
        cache.invalidateAll();
        superForm(data, { invalidateAll: false });
  adopted:
    - file: demo.ts
      code: "import { refreshAll } from '$app/navigation';"
