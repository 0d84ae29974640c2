title: Inline styles
title_ja: インラインスタイル
category: syntax
order: 340
name: "style:"
keywords: [style directive, dynamic style, インラインスタイル]
code: |
  <div
    style:width="{width}px"
    style:background-color={color}
  ></div>
language: svelte
docs:
  - {label: "Svelte: style:", url: "https://svelte.dev/docs/svelte/style"}
from:
  react:
    name: style object
    keywords: [style, CSSProperties]
    code: |
      <div style={{ width, backgroundColor: color }} />
    language: jsx
    note: >-
      `style` is a string, not an object, and each `style:` directive sets one property by its CSS name. Numbers get no automatic `px`, so write the unit.
    note_ja: >-
      `style` はオブジェクトではなく文字列で、`style:` ディレクティブは CSS の名前でプロパティを 1 つずつ設定します。数値に `px` は自動で付かないため、単位を明記します。
    docs:
      - {label: "React: Applying CSS styles", url: "https://react.dev/reference/react-dom/components/common#applying-css-styles"}
  vue:
    name: :style
    keywords: ["v-bind:style", style binding]
    code: |
      <template>
        <div :style="{
          width: `${width}px`,
          backgroundColor: color,
        }" />
      </template>
    language: vue
    note: >-
      Classes accept objects but styles do not. Write one kebab-case directive per property; it wins over the same property in a `style` attribute, and `null` removes it.
    note_ja: >-
      クラスと違い、スタイルにはオブジェクトを渡せません。プロパティごとにケバブケースのディレクティブを書きます。`style` 属性の同じ指定より優先され、`null` を渡すと削除されます。
    docs:
      - {label: "Vue: Binding inline styles", url: "https://vuejs.org/guide/essentials/class-and-style#binding-inline-styles"}
  angular:
    name: "[style]"
    keywords: [ngStyle, style binding]
    code: |
      <div
        [style.width.px]="width()"
        [style.background-color]="color()"
      ></div>
    language: html
    note: >-
      Almost the same, except that the unit moves from the name into the value. There is no object form like `ngStyle`; add `|important` after the name when you need it.
    note_ja: >-
      ほぼ同じですが、単位は名前ではなく値の側に書きます。`ngStyle` のようなオブジェクト形式はありません。`!important` が必要なら名前の後に `|important` を付けます。
    docs:
      - {label: "Angular: CSS class and style property bindings", url: "https://angular.dev/guide/templates/binding#css-class-and-style-property-bindings"}
