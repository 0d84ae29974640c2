title: Choosing a component at run time
title_ja: コンポーネントを実行時に切り替える
category: architecture
order: 570
name: <Component /> from a variable
keywords: [動的コンポーネント, swap components, tabs]
code: |
  <script>
    import Photo from './Photo.svelte';
    import Video from './Video.svelte';

    let { item } = $props();
    const View = $derived(item.video ? Video : Photo);
  </script>

  <View {item} />
language: svelte
docs:
  - {label: "Svelte: Dynamic components", url: "https://svelte.dev/docs/svelte/v5-migration-guide#svelte:component-is-no-longer-necessary"}
patterns: [dynamic-components]
from:
  react:
    name: Component in a variable
    keywords: [dynamic component, ComponentType]
    code: |
      function Media({ item }) {
        const View = item.video ? Video : Photo;
        return <View item={item} />;
      }
    language: jsx
    note: >-
      The capital-letter rule is the same, and so is dot notation such as `<item.icon />`. Without `$derived`, the first choice would stick.
    note_ja: >-
      大文字で始める規則も、`<item.icon />` のようなドット記法も同じです。`$derived` を付け忘れると、最初に選ばれたコンポーネントのまま切り替わりません。
    docs:
      - {label: "React: Conditional rendering", url: "https://react.dev/learn/conditional-rendering"}
  vue:
    name: <component :is>
    keywords: [dynamic component, ":is", resolveComponent]
    code: |
      <script setup>
      import Photo from './Photo.vue'
      import Video from './Video.vue'
      defineProps(['item'])
      </script>

      <template>
        <component :is="item.video ? Video : Photo" :item />
      </template>
    language: vue
    note: >-
      Any capitalised variable is a dynamic tag, so no special element is needed. Components are functions and never get proxied, so they can go in `$state` without `shallowRef` or `markRaw`.
    note_ja: >-
      大文字で始まる変数はそのまま動的なタグになり、特別な要素は不要です。コンポーネントは関数でプロキシ化されないため、`shallowRef` や `markRaw` なしで `$state` に入れられます。
    docs:
      - {label: "Vue: Dynamic components", url: "https://vuejs.org/guide/essentials/component-basics#dynamic-components"}
  angular:
    name: NgComponentOutlet
    keywords: [dynamic component, ViewContainerRef, createComponent]
    code: |
      @Component({
        imports: [NgComponentOutlet],
        template: `<ng-container *ngComponentOutlet="view();
          inputs: { item: item() }" />`,
      })
      export class Media {
        item = input.required<Item>();
        view = computed(() => this.item().video ? Video : Photo);
      }
    language: ts
    note: >-
      A dynamic component is written like any other, so props are type-checked and callbacks, bindings and children all work. Changing `View` destroys the old instance.
    note_ja: >-
      動的なコンポーネントも通常と同じ書き方なので、props は型検査され、コールバック、バインディング、子コンテンツもすべて使えます。`View` が変わると古いインスタンスは破棄されます。
    docs:
      - {label: "Angular: Programmatic rendering", url: "https://angular.dev/guide/components/programmatic-rendering"}
