title: Recursive components
title_ja: 再帰コンポーネント
category: architecture
order: 580
name: self-import
keywords: [tree, recursion, nested comments, 再帰]
code: |
  <!-- Tree.svelte -->
  <script>
    import Tree from './Tree.svelte';
    let { node } = $props();
  </script>

  <p>{node.name}</p>
  {#each node.children as child (child.id)}
    <Tree node={child} />
  {/each}
language: svelte
docs:
  - {label: "Svelte: Replacing svelte:self", url: "https://svelte.dev/docs/svelte/legacy-svelte-self"}
patterns: [self-import]
from:
  react:
    name: Component that calls itself
    keywords: [recursive component]
    code: |
      function Tree({ node }) {
        return (
          <>
            <p>{node.name}</p>
            {node.children.map((child) => (
              <Tree key={child.id} node={child} />
            ))}
          </>
        );
      }
    language: jsx
    note: >-
      A component has no name inside its own file, so it imports itself. When the nodes need no script of their own, a snippet that renders itself does the same in one place.
    note_ja: >-
      コンポーネントは自分のファイル内では名前を持たないため、自分自身をインポートします。ノードごとのスクリプトが不要なら、自分自身を描画するスニペットでも同じことができます。
    docs:
      - {label: "React: Rendering lists", url: "https://react.dev/learn/rendering-lists"}
  vue:
    name: Implicit self-reference
    keywords: [recursive component, defineOptions]
    code: |
      <!-- Tree.vue -->
      <script setup>
      defineProps(['node'])
      </script>

      <template>
        <p>{{ node.name }}</p>
        <Tree v-for="child in node.children"
          :key="child.id" :node="child" />
      </template>
    language: vue
    note: >-
      Vue resolves `<Tree>` from the file name; Svelte needs the import, and the cycle is harmless. `<svelte:self>` in older code is the deprecated way to say this.
    note_ja: >-
      Vue はファイル名から `<Tree>` を解決しますが、Svelte ではインポートが必要です。循環していても問題ありません。古いコードにある `<svelte:self>` は非推奨の書き方です。
    docs:
      - {label: "Vue: Recursive components", url: "https://vuejs.org/api/sfc-script-setup#recursive-components"}
  angular:
    name: Own selector in the template
    keywords: [recursive component]
    code: |
      @Component({
        selector: 'app-tree',
        template: `
          <p>{{ node().name }}</p>
          @for (child of node().children; track child.id) {
            <app-tree [node]="child" />
          }`,
      })
      export class Tree {
        node = input.required<TreeNode>();
      }
    language: ts
    note: >-
      A standalone component sees its own selector, while Svelte wants an explicit import. With no host element the levels come out flat, so add a wrapper if you indent by nesting.
    note_ja: >-
      スタンドアロンコンポーネントは自分のセレクターをそのまま使えますが、Svelte では明示的にインポートします。ホスト要素がなく階層が平らに出力されるため、入れ子で字下げするならラッパーを追加します。
    docs:
      - {label: "Angular: Components", url: "https://angular.dev/guide/components"}
