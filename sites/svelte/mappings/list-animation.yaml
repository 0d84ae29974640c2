title: Animating a reordered list
title_ja: 並べ替えのアニメーション
category: syntax
order: 440
name: animate:flip
keywords: [FLIP, move transition, 並べ替え]
code: |
  <script>
    import { flip } from 'svelte/animate';
    let { players } = $props();
  </script>

  {#each players as player (player.id)}
    <p animate:flip={{ duration: 300 }}>{player.name}</p>
  {/each}
language: svelte
docs:
  - {label: "Svelte: animate:", url: "https://svelte.dev/docs/svelte/animate"}
from:
  react:
    name: Layout animation
    keywords: [motion layout, LayoutGroup]
    code: |
      players.map((player) => (
        <motion.p key={player.id} layout>
          {player.name}
        </motion.p>
      ));
    language: jsx
    note: >-
      Narrower than Motion's `layout`: it runs only when items of a keyed each block move, not on any layout change. For an item flying between two lists, see `crossfade`.
    note_ja: >-
      Motion の `layout` より範囲が狭く、キー付き each ブロックの項目が移動したときだけ動きます。2 つのリスト間を移動させるには `crossfade` を使います。
    docs:
      - {label: "Motion: Layout animations", url: "https://motion.dev/docs/react-layout-animations"}
  vue:
    name: <TransitionGroup>
    keywords: [TransitionGroup, v-move]
    code: |
      <template>
        <TransitionGroup>
          <p v-for="player in players" :key="player.id">
            {{ player.name }}
          </p>
        </TransitionGroup>
      </template>

      <style>
      .v-move { transition: transform 0.3s; }
      </style>
    language: vue
    note: >-
      `animate:` is only the move part; add `transition:` for items that enter or leave. The element must be the sole child of a keyed each block, or the compiler refuses it.
    note_ja: >-
      `animate:` が受け持つのは移動だけで、追加と削除には `transition:` を併用します。要素はキー付き each ブロックの唯一の子でなければならず、そうでないとコンパイルエラーになります。
    docs:
      - {label: "Vue: TransitionGroup", url: "https://vuejs.org/guide/built-ins/transition-group"}
  angular:
    name: View transition names
    keywords: [reorder animation]
    code: |
      <!-- Reorder inside document.startViewTransition() -->
      @for (player of players(); track player.id) {
        <p [style.view-transition-name]="'p' + player.id">
          {{ player.name }}
        </p>
      }
    language: html
    note: >-
      Angular has no move animation of its own. Svelte measures each row before and after the update and animates the difference, so the code that sorts needs no changes.
    note_ja: >-
      Angular には移動専用のアニメーションがありません。Svelte は更新の前後で各行の位置を測って差分をアニメーションするため、並べ替える側のコードには手を入れずに済みます。
    docs:
      - {label: "Angular: CSS animations", url: "https://angular.dev/guide/animations/css"}
