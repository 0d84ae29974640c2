title: Resetting a component
title_ja: コンポーネントのリセット
category: syntax
order: 230
name: "{#key}"
keywords: [remount, recreate, force re-render, 再マウント]
code: |
  {#key userId}
    <ProfileForm {userId} />
  {/key}
language: svelte
docs:
  - {label: "Svelte: {#key}", url: "https://svelte.dev/docs/svelte/key"}
from:
  react:
    name: key to reset state
    keywords: [key]
    code: |
      <ProfileForm key={userId} userId={userId} />
    language: jsx
    note: >-
      Resetting has a block of its own, which destroys and recreates everything inside when the value changes. Left on the component, `key` is passed as an ordinary prop and resets nothing.
    note_ja: >-
      リセットには専用のブロックがあり、値が変わると中身をすべて破棄して作り直します。コンポーネントに `key` を付けたままでは、普通の props として渡されるだけで何もリセットされません。
    docs:
      - {label: "React: Preserving and resetting state", url: "https://react.dev/learn/preserving-and-resetting-state"}
  vue:
    name: key to force replacement
    keywords: [key, $forceUpdate]
    code: |
      <template>
        <ProfileForm :key="userId" :user-id="userId" />
      </template>
    language: vue
    note: >-
      The block can hold several nodes, and their transitions replay on each change. It is handy in SvelteKit, which, like Vue Router, reuses a page when only its parameters change.
    note_ja: >-
      ブロックには複数のノードを入れられ、値が変わるたびにトランジションも再生されます。Vue Router と同様、パラメーターだけの変化ではページを再利用する SvelteKit で特に役立ちます。
    docs:
      - {label: "Vue: Key", url: "https://vuejs.org/api/built-in-special-attributes#key"}
  angular:
    name: Single-item @for
    keywords: [recreate component]
    code: |
      @for (id of [userId()]; track id) {
        <app-profile-form [userId]="id" />
      }
    language: html
    note: >-
      The one-item loop trick is a real feature here. Key on a primitive: an array or object literal is a new value whenever it is re-evaluated, so join several ids into a string.
    note_ja: >-
      要素 1 つのループを使う裏技が、正式な機能になっています。配列やオブジェクトのリテラルは再評価のたびに別の値になるため、キーにはプリミティブを使い、複数の id は文字列に連結します。
    docs:
      - {label: "Angular: Control flow", url: "https://angular.dev/guide/templates/control-flow"}
