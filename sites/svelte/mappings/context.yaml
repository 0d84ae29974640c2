title: Passing values down the tree
title_ja: ツリーの下位に値を渡す
category: architecture
order: 660
name: createContext
keywords: [setContext, getContext, コンテキスト, descendants, prop drilling, dependency injection, 依存性の注入]
code: |
  <!-- A descendant calls getTheme().mode -->
  <script module>
    import { createContext } from 'svelte';
    export const [getTheme, setTheme] = createContext();
  </script>

  <script>
    let { children } = $props();
    const theme = $state({ mode: 'dark' });
    setTheme(theme);
  </script>

  {@render children()}
language: svelte
docs:
  - {label: "Svelte: Context", url: "https://svelte.dev/docs/svelte/context"}
patterns: [create-context, context-has]
from:
  react:
    name: useContext
    keywords: [createContext, Context.Provider, Provider]
    code: |
      // A descendant calls useContext(Theme).mode
      export const Theme = createContext(null);

      function ThemeProvider({ children }) {
        const [mode, setMode] = useState('dark');
        const theme = { mode, setMode };
        return <Theme value={theme}>{children}</Theme>;
      }
    language: jsx
    note: >-
      Context is set once and is not reactive itself, so share a `$state` object and mutate it. Only markup that reads the changed property updates, so there is no need to split contexts for speed.
    note_ja: >-
      コンテキストは一度設定するだけで、それ自体はリアクティブではありません。`$state` のオブジェクトを共有して書き換えます。変わったプロパティを読む箇所だけが更新されるため、性能のためにコンテキストを分割する必要はありません。
    docs:
      - {label: "React: useContext", url: "https://react.dev/reference/react/useContext"}
  vue:
    name: provide and inject
    keywords: [provide, inject, InjectionKey]
    code: |
      <!-- A descendant calls inject('theme').mode -->
      <script setup>
      const theme = reactive({ mode: 'dark' })
      provide('theme', theme)
      </script>

      <template><slot /></template>
    language: vue
    note: >-
      The getter and setter pair replaces the key, and the getter throws if no ancestor set a value. There is no ref to provide: share an object, because a primitive would be only its current value.
    note_ja: >-
      キーの代わりにゲッターとセッターの組を使い、祖先が値を設定していなければゲッターは例外を投げます。ref は渡せず、プリミティブではその時点の値しか伝わらないため、オブジェクトを共有します。
    docs:
      - {label: "Vue: Provide and inject", url: "https://vuejs.org/guide/components/provide-inject"}
  angular:
    name: inject() with providers
    keywords: [inject, providers, InjectionToken, dependency injection, DI]
    code: |
      // A descendant calls inject(Theme).mode()
      @Injectable()
      export class Theme {
        mode = signal('dark');
      }

      @Component({
        providers: [Theme],
        template: `<ng-content />`,
      })
      export class ThemeProvider {}
    language: ts
    note: >-
      Context is the element injector without the container: you build the value yourself, and nothing is created on demand. Like `inject()`, the getter works only while a component initialises.
    note_ja: >-
      コンテキストは、DI コンテナーのない要素インジェクターのようなものです。値は自分で作り、必要時に自動生成されることはありません。`inject()` と同様、ゲッターはコンポーネントの初期化中に呼びます。
    docs:
      - {label: "Angular: Hierarchical injectors", url: "https://angular.dev/guide/di/hierarchical-dependency-injection"}
