title: Conditional classes
title_ja: 条件付きのクラス
category: syntax
order: 330
name: class={[...]}
keywords: ["class:", クラス, dynamic class, active class]
code: |
  <button class={['tab', size, { active, muted: !count }]}>
    Inbox
  </button>
language: svelte
docs:
  - {label: "Svelte: Class", url: "https://svelte.dev/docs/svelte/class"}
patterns: [class-objects, class-value-type]
from:
  react:
    name: className
    keywords: [clsx, classnames, cn]
    code: |
      <button
        className={clsx('tab', size, { active, muted: !count })}
      >
        Inbox
      </button>
    language: jsx
    note: >-
      `clsx` is built in, so pass its arguments as an array. It only joins names: keep `tailwind-merge` if you rely on later utilities overriding earlier ones.
    note_ja: >-
      `clsx` が組み込まれているので、引数を配列にして渡すだけです。行うのは名前の連結だけなので、後のユーティリティで前のものを上書きしたい場合は `tailwind-merge` を使い続けてください。
    docs:
      - {label: "React: Applying CSS styles", url: "https://react.dev/reference/react-dom/components/common#applying-css-styles"}
  vue:
    name: :class
    keywords: ["v-bind:class", class binding]
    code: |
      <template>
        <button class="tab"
          :class="[size, { active, muted: !count }]">
          Inbox
        </button>
      </template>
    language: vue
    note: >-
      Arrays and objects work as in Vue, but an element may have only one `class` attribute. Move the static names into the array.
    note_ja: >-
      配列とオブジェクトは Vue と同じように使えますが、`class` 属性は 1 つの要素に 1 つしか書けません。固定のクラス名も配列に入れます。
    docs:
      - {label: "Vue: Class and style", url: "https://vuejs.org/guide/essentials/class-and-style"}
  angular:
    name: "[class]"
    keywords: [ngClass, class binding]
    code: |
      <button class="tab" [class]="size()"
        [class.active]="active()"
        [class.muted]="!count()">
        Inbox
      </button>
    language: html
    note: >-
      One attribute takes strings, arrays and objects, nested as you like. `class:active` exists as a twin of `[class.active]`, but the array form can also be passed to components.
    note_ja: >-
      1 つの属性に文字列、配列、オブジェクトを自由に組み合わせて渡せます。`[class.active]` に当たる `class:active` もありますが、配列形式ならコンポーネントにも渡せます。
    docs:
      - {label: "Angular: CSS class and style property bindings", url: "https://angular.dev/guide/templates/binding#css-class-and-style-property-bindings"}
