title: Hiding without losing state
title_ja: 状態を保ったまま隠す
category: syntax
order: 200
name: hidden attribute
keywords: [visibility, display none, toggle visibility, 表示切り替え]
code: |
  <div hidden={tab !== 'compose'}>
    <Composer />
  </div>
language: svelte
docs:
  - {label: "Svelte: Basic markup", url: "https://svelte.dev/docs/svelte/basic-markup"}
from:
  react:
    name: Activity
    keywords: [Offscreen]
    code: |
      <Activity mode={tab === 'compose' ? 'visible' : 'hidden'}>
        <Composer />
      </Activity>
    language: jsx
    note: >-
      Hiding keeps the DOM and the state, but unlike `Activity` it does not tear down effects. Pass an `active` prop and check it in any effect that should pause, such as polling.
    note_ja: >-
      隠しても DOM と状態は残りますが、`Activity` と違ってエフェクトは停止しません。ポーリングなど止めたい処理があれば、`active` のような props を渡してエフェクト内で確認します。
    docs:
      - {label: "React: Activity", url: "https://react.dev/reference/react/Activity"}
  vue:
    name: v-show
    keywords: [KeepAlive, keep-alive, onActivated]
    code: |
      <template>
        <div v-show="tab === 'compose'">
          <Composer />
        </div>
      </template>
    language: vue
    note: >-
      Neither `v-show` nor `KeepAlive` exists. `hidden` loses to any CSS `display` rule on the element; in that case write `style:display={shown ? null : 'none'}`.
    note_ja: >-
      `v-show` も `KeepAlive` もありません。`hidden` は要素に CSS の `display` 指定があると効かないため、その場合は `style:display={shown ? null : 'none'}` と書きます。
    docs:
      - {label: "Vue: v-show", url: "https://vuejs.org/guide/essentials/conditional#v-show"}
  angular:
    name: "[hidden]"
    keywords: [hidden]
    code: |
      <div [hidden]="tab() !== 'compose'">
        <app-composer />
      </div>
    language: html
    note: >-
      The wrapper is optional in Angular but needed here. A Svelte component has no host element, so `hidden` on `<Composer>` would be just another prop.
    note_ja: >-
      Angular ではラッパーを省けますが、Svelte では必要です。コンポーネントにホスト要素がないため、`<Composer>` に `hidden` を付けても、ただの props として渡されるだけです。
    docs:
      - {label: "Angular: Binding", url: "https://angular.dev/guide/templates/binding"}
