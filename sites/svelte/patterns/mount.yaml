id: mount
title: Start components with mount and hydrate
title_ja: コンポーネントは mount と hydrate で起動する
old_form: new Component(), $set, $on and $destroy
old_form_ja: new Component()、$set、$on、$destroy
summary: Components are functions, not classes. Use `mount` or `hydrate` instead of `new`, and `unmount` instead of `$destroy`.
summary_ja: コンポーネントはクラスではなく関数になりました。`new` の代わりに `mount` か `hydrate` を、`$destroy` の代わりに `unmount` を使います。
notes: 'For `$set`, pass a `$state` object as the props and change it; for `$on`, pass callback props. Effects have not yet run when `mount` returns; call `flushSync()` if you need them. The compiler option `compatibility.componentApi` keeps the class API during a migration. `mount` plays opening transitions unless you pass `intro: false`; `new` did not.'
notes_ja: '`$set` の代わりには `$state` オブジェクトを props として渡して変更し、`$on` の代わりにはコールバック props を渡します。`mount` から戻った時点ではエフェクトは未実行なので、必要なら `flushSync()` を呼びます。移行中は、コンパイラーオプション `compatibility.componentApi` でクラス API を残せます。`new` と違い、`mount` は `intro: false` を渡さないかぎり開始時のトランジションを再生します。'
keywords: [instantiate a component, client-side component API, createClassComponent, component_api_invalid_new, component_api_changed]
since: svelte@5.0.0
removed_in: svelte@5.0.0
date_added: 2026-12-20
category: architecture
frameworks: [svelte4, react, vue]
urgency: removed
search_signatures: ["new App(", ".$destroy(", ".$set(", ".$on("]
before: |
  import App from './App.svelte';

  const app = new App({ target: document.body, props: { name: 'Ada' } });
  app.$set({ name: 'Grace' });
  export const stop = () => app.$destroy();
replacement: |
  // main.svelte.js
  import { mount, unmount } from 'svelte';
  import App from './App.svelte';

  const props = $state({ name: 'Ada' });
  const app = mount(App, { target: document.body, props, intro: false });

  props.name = 'Grace';
  export const stop = () => unmount(app);
replacement_language: js
docs:
  - {label: "Imperative component API", url: "https://svelte.dev/docs/svelte/imperative-component-api"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - code: 'new $COMPONENT($_)'
    inside: 'import $COMPONENT from ''$PATH''; $$$'
    where: {PATH: '\.svelte$'}
    # The second spares the parsing of files whose only `new` is a Date, a Map or the like.
    file_has: ['\.svelte["'']', 'new\s+[A-Z][\w$]*\s*\(\s*(\{|[\w.]*([oO]pt|[pP]rop|[cC]onfig|[aA]rg|[pP]aram))']
  # A component from elsewhere shows itself by having both a target and props.
  - regex: 'new\s+[A-Z][\w$]*\s*\(\s*\{(([^{}]|\{([^{}]|\{[^{}]*\})*\})*?,)?\s*(target\b([^{}]|\{([^{}]|\{[^{}]*\})*\})*?,\s*props|props\b([^{}]|\{([^{}]|\{[^{}]*\})*\})*?,\s*target)\b'
    not_after: '[\w$.]'
    file_has: 'svelte["'']'
  - regex: '\.(?<at>\$(set|on|destroy))\s*\('
    file_has: '\.svelte["'']|from\s*["'']svelte["'']'
    not_after: '\b(prisma|scope|\$scope|\$rootScope)\.'
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?(mount|hydrate)\s*(,[^}]*)?\}\s*from\s*["'']svelte["'']'
examples:
  match:
    - file: demo.ts
      count: 2
      code: |
        import App from './App.svelte';
        const app = new App({ props: { a: 1 }, target: document.body });
        app.$destroy();
    - file: main.js
      count: 1
      code: |
        import Map from 'ol/Map.js';
        import Legend from './Legend.svelte';
        const map = new Map({ target: 'map' });
        export const show = () => new Legend({ target: document.body });
    - file: main.js
      count: 1
      code: |
        import { Toast } from 'toasts-for-svelte';
        new Toast({ target, props: { text } });
  no_match:
    - file: demo.ts
      code: |
        import App from './App.svelte';
        const tip = new Tooltip({ options: { target: node } });
        prisma.$on('query', log);
    - file: demo.ts
      code: |
        import Vue from 'vue';
        const bus = new Vue({ target: 1 });
        bus.$on('save', save);
    - file: demo.ts
      code: |
        import Pin from './Pin.svelte';
        const map = new Map({ target: element, layers: [] });
  adopted:
    - file: demo.ts
      code: "import { mount } from 'svelte';"
