id: create-context
title: Create typed context with createContext
title_ja: 型付きのコンテキストを createContext で作る
old_form: setContext and getContext with a key
old_form_ja: キーを渡す setContext と getContext
summary: '`createContext` returns a matching getter and setter, so there is no key to share and no type to repeat.'
summary_ja: '`createContext` は対になるゲッターとセッターを返します。キーを共有したり、型を繰り返し書いたりする必要がありません。'
notes: The getter throws if no ancestor has set the context, where `getContext` returns `undefined`. `setContext` and `getContext` are not deprecated. It has a key of its own, so change the component that sets the context together with all that read it.
notes_ja: 祖先がコンテキストを設定していない場合、`getContext` は `undefined` を返しますが、このゲッターは例外を投げます。`setContext` と `getContext` は非推奨ではありません。独自のキーを使うため、コンテキストを設定するコンポーネントと読み取るコンポーネントは同時に変更してください。
keywords: [provider]
since: svelte@5.40.0
date_added: 2026-12-20
category: architecture
frameworks: [svelte4, react, vue, angular]
urgency: optional
search_signatures: ["setContext(", "getContext(", "getContext<"]
before: |
  import { getContext, setContext } from 'svelte';

  export const setTheme = (theme: { dark: boolean }) => setContext('theme', theme);
  export const getTheme = () => getContext<{ dark: boolean }>('theme');
replacement: |
  import { createContext } from 'svelte';

  export const [getTheme, setTheme] = createContext<{ dark: boolean }>();
replacement_language: ts
docs:
  - {label: "Context", url: "https://svelte.dev/docs/svelte/context"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - code: 'getContext($$$)'
    from: 'svelte'
  - code: 'setContext($$$)'
    from: 'svelte'
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?createContext\s*(,[^}]*)?\}\s*from\s*["'']svelte["'']'
examples:
  match:
    - file: demo.ts
      count: 1
      code: |
        import { getContext } from 'svelte';
        const theme = getContext<Theme>('theme');
        const pen = canvas.getContext('2d');
  no_match:
    - file: demo.ts
      code: |
        import { setContext } from '@sentry/sveltekit';
        setContext('user', user);
  adopted:
    - file: demo.ts
      code: "import { createContext } from 'svelte';"
