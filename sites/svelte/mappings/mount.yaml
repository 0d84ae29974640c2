title: Starting an app in a page
title_ja: ページにアプリをマウントする
category: architecture
order: 800
name: mount
keywords: [hydrate, unmount, entry point, render root, main.js]
code: |
  import { mount } from 'svelte';
  import App from './App.svelte';

  mount(App, {
    target: document.getElementById('app'),
    props: { locale: 'en' },
  });
language: js
docs:
  - {label: "Svelte: Imperative component API", url: "https://svelte.dev/docs/svelte/imperative-component-api"}
patterns: [mount, unmount-outro]
from:
  react:
    name: createRoot
    keywords: [ReactDOM.render, hydrateRoot]
    code: |
      import { createRoot } from 'react-dom/client';
      import App from './App';

      createRoot(document.getElementById('app'))
        .render(<App locale="en" />);
    language: jsx
    note: >-
      There is no second `render` call: to change props later, pass a `$state` object and mutate it. Mounting from a React effect, with `unmount` as cleanup, lets you migrate one widget at a time.
    note_ja: >-
      `render` を呼び直すことはありません。後から props を変えるには、`$state` のオブジェクトを渡して書き換えます。React のエフェクトでマウントし、後始末で `unmount` すれば、部品単位で段階的に移行できます。
    docs:
      - {label: "React: createRoot", url: "https://react.dev/reference/react-dom/client/createRoot"}
  vue:
    name: createApp
    keywords: [app.mount, createSSRApp, app.use]
    code: |
      import { createApp } from 'vue'
      import App from './App.vue'

      createApp(App, { locale: 'en' }).mount('#app')
    language: js
    note: >-
      `target` is an element, not a selector, and Svelte appends to it instead of clearing it. There is no app object or plugin system; the `context` option stands in for `app.provide`.
    note_ja: >-
      `target` はセレクターではなく要素で、Svelte は中身を消さずに末尾へ追加します。アプリのオブジェクトやプラグイン機構はなく、`app.provide` の代わりには `context` オプションを使います。
    docs:
      - {label: "Vue: Creating an application", url: "https://vuejs.org/guide/essentials/application"}
  angular:
    name: bootstrapApplication
    keywords: [bootstrapModule, ApplicationConfig]
    code: |
      import { App } from './app/app';

      // Finds <app-root> in index.html
      bootstrapApplication(App, {
        providers: [{ provide: LOCALE_ID, useValue: 'en' }],
      });
    language: ts
    note: >-
      Mounting is synchronous, and a root component takes props like any other. In a SvelteKit app you never call it; start-up work goes in the `init` hook.
    note_ja: >-
      マウントは同期的で、ルートコンポーネントにも通常どおり props を渡せます。SvelteKit のアプリでは自分で呼ぶことはなく、起動時の処理は `init` フックに書きます。
    docs:
      - {label: "Angular: bootstrapApplication", url: "https://angular.dev/api/platform-browser/bootstrapApplication"}
