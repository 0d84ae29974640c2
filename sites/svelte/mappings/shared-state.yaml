title: App-wide state
title_ja: アプリ全体の状態
category: architecture
order: 670
name: .svelte.js module
keywords: [global state, store, 状態管理, ストア, state management, singleton]
code: |
  // cart.svelte.js
  import { createContext } from 'svelte';

  // Never export the cart itself: on the server,
  // every visitor would share it.
  const [getCart, setCart] = createContext();
  export { getCart };

  // Call this once, in the root layout.
  export function provideCart() {
    const items = $state([]);
    setCart({ items, add: (item) => items.push(item) });
  }
language: js
docs:
  - {label: "Svelte: .svelte.js files", url: "https://svelte.dev/docs/svelte/svelte-js-files"}
  - {label: "SvelteKit: State management", url: "https://svelte.dev/docs/kit/state-management"}
patterns: [svelte-ts-modules, create-context]
from:
  react:
    name: Zustand store
    keywords: [Zustand, Redux, Jotai, useSelector]
    code: |
      import { create } from 'zustand';

      export const useCart = create((set) => ({
        items: [],
        add: (item) =>
          set((s) => ({ items: [...s.items, item] })),
      }));
    language: jsx
    note: >-
      Runes work in any `.svelte.js` file, and reading a property is the selector. A module is shared by every request on a server, so keep per-user data in context when you render there.
    note_ja: >-
      Rune は `.svelte.js` ファイルならどこでも使え、プロパティを読むことがセレクターの代わりになります。サーバーではモジュールが全リクエストで共有されるため、SSR ではユーザーごとのデータをコンテキストに置きます。
    docs:
      - {label: "Zustand", url: "https://zustand.docs.pmnd.rs/"}
  vue:
    name: Pinia store
    keywords: [Pinia, defineStore, Vuex, storeToRefs, useState]
    code: |
      export const useCart = defineStore('cart', () => {
        const items = ref([])
        const add = (item) => items.value.push(item)
        return { items, add }
      })
    language: js
    note: >-
      `getCart()` stands where `useCart()` did. Pinia and Nuxt's `useState` isolate each server request and a module does not, so use context for per-user data under SSR.
    note_ja: >-
      `useCart()` の代わりに `getCart()` を呼びます。Pinia や Nuxt の `useState` はリクエストごとに状態を分離しますが、モジュールは分離しません。SSR ではユーザーごとのデータにコンテキストを使います。
    docs:
      - {label: "Pinia: Defining a store", url: "https://pinia.vuejs.org/core-concepts/"}
  angular:
    name: Root service
    keywords: [service, "@Service", "@Injectable", providedIn, signalStore]
    code: |
      @Service()
      export class Cart {
        items = signal<Item[]>([]);

        add(item: Item) {
          this.items.update((all) => [...all, item]);
        }
      }
    language: ts
    note: >-
      `getCart()` replaces the injection. Angular makes a new root injector for each server request, but a module lives for the whole process: under SSR, set per-user services as context in the root layout.
    note_ja: >-
      注入の代わりに `getCart()` を呼びます。Angular はサーバーでリクエストごとにルートインジェクターを作りますが、モジュールはプロセス全体で 1 つです。SSR では、ユーザーごとのサービスをルートレイアウトでコンテキストに設定します。
    docs:
      - {label: "Angular: Creating and using services", url: "https://angular.dev/guide/di/creating-and-using-services"}
