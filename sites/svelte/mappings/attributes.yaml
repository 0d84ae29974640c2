title: Dynamic attributes
title_ja: 動的な属性
category: syntax
order: 170
name: attribute={value}
keywords: [shorthand, boolean attribute, src, href, bind attribute, 属性]
code: |
  <img {src} alt="Photo of {name}" />
  <label for="bio" class="hint">Bio</label>
  <textarea id="bio" disabled={!editable}></textarea>
language: svelte
docs:
  - {label: "Svelte: Basic markup", url: "https://svelte.dev/docs/svelte/basic-markup"}
from:
  react:
    name: JSX attributes
    keywords: [htmlFor, tabIndex]
    code: |
      <>
        <img src={src} alt={`Photo of ${name}`} />
        <label htmlFor="bio" className="hint">Bio</label>
        <textarea id="bio" disabled={!editable} />
      </>
    language: jsx
    note: >-
      Use HTML's own names: `for`, `class`, `tabindex`. Braces work inside quotes, `{src}` is short for `src={src}`, and elements such as `<textarea>` and `<div>` need a real end tag.
    note_ja: >-
      `for`、`class`、`tabindex` など HTML 本来の名前を使います。引用符の中でも波括弧が使え、`{src}` は `src={src}` の省略形です。`<textarea>` や `<div>` には終了タグを書きます。
    docs:
      - {label: "React: Writing markup with JSX", url: "https://react.dev/learn/writing-markup-with-jsx"}
  vue:
    name: v-bind
    keywords: [":attr", same-name shorthand]
    code: |
      <template>
        <img :src :alt="`Photo of ${name}`" />
        <label for="bio" class="hint">Bio</label>
        <textarea id="bio" :disabled="!editable" />
      </template>
    language: vue
    note: >-
      Braces replace the colon, and quotes always mean text. Beware the false friend: Svelte's `bind:` is two-way, like `v-model`, and has nothing to do with `v-bind`.
    note_ja: >-
      コロンの代わりに波括弧を使い、引用符の中は基本的にテキストです。名前は似ていますが、Svelte の `bind:` は `v-model` に当たる双方向バインディングで、`v-bind` とは別物です。
    docs:
      - {label: "Vue: Attribute bindings", url: "https://vuejs.org/guide/essentials/template-syntax#attribute-bindings"}
  angular:
    name: "[property] binding"
    keywords: [property binding, attribute binding, attr]
    code: |
      <img [src]="src()" alt="Photo of {{ name() }}" />
      <label for="bio" class="hint">Bio</label>
      <textarea id="bio" [disabled]="!editable()"></textarea>
    language: html
    note: >-
      One syntax covers `[prop]` and `[attr.x]`, and a nullish value removes the attribute. Svelte does not sanitise URLs, so check the scheme of a user-supplied `href` yourself.
    note_ja: >-
      `[prop]` と `[attr.x]` の区別はなく、値が null か undefined なら属性は取り除かれます。Svelte は URL をサニタイズしないため、ユーザー由来の `href` はスキームを自分で確認してください。
    docs:
      - {label: "Angular: Binding", url: "https://angular.dev/guide/templates/binding"}
