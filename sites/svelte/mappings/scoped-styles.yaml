title: Component styles
title_ja: コンポーネントのスタイル
category: syntax
order: 350
name: <style>
keywords: [scoped CSS, スコープ付き CSS, Sass, CSS modules]
code: |
  <p class="note">Saved</p>

  <style>
    .note {
      color: seagreen;
    }
  </style>
language: svelte
docs:
  - {label: "Svelte: Scoped styles", url: "https://svelte.dev/docs/svelte/scoped-styles"}
from:
  react:
    name: CSS Modules
    keywords: [styled-components, Emotion, CSS-in-JS]
    code: |
      // Note.module.css: .note { color: seagreen; }
      import styles from './Note.module.css';

      function Note() {
        return <p className={styles.note}>Saved</p>;
      }
    language: jsx
    note: >-
      The CSS lives in the component and class names stay as written; a hash class is added beside them. Even bare `p` selectors are scoped, and unused ones are reported and dropped.
    note_ja: >-
      CSS はコンポーネント内に書きます。クラス名はそのままで、ハッシュのクラスが追加されます。`p` のような要素セレクターにもスコープが付き、未使用のセレクターは警告のうえ削除されます。
    docs:
      - {label: "Next.js: CSS", url: "https://nextjs.org/docs/app/getting-started/css"}
  vue:
    name: <style scoped>
    keywords: [style scoped, style module]
    code: |
      <template>
        <p class="note">Saved</p>
      </template>

      <style scoped>
      .note {
        color: seagreen;
      }
      </style>
    language: vue
    note: >-
      Scoping is the default, and there is one top-level `<style>` per file. In Vue a parent's scoped rules also reach a child's root element; in Svelte they stop at the component boundary.
    note_ja: >-
      スコープ付きが既定で、トップレベルの `<style>` は 1 ファイルに 1 つです。Vue では親のスタイルが子のルート要素にも届きますが、Svelte ではコンポーネントの境界で止まります。
    docs:
      - {label: "Vue: Scoped CSS", url: "https://vuejs.org/api/sfc-css-features#scoped-css"}
  angular:
    name: Component styles
    keywords: [styleUrl, styleUrls, ViewEncapsulation, ":host"]
    code: |
      @Component({
        template: `<p class="note">Saved</p>`,
        styles: `.note { color: seagreen; }`,
      })
      export class Note {}
    language: ts
    note: >-
      It works like emulated encapsulation, with a class in place of the `_ngcontent` attribute. With no host element there is no `:host`; move those rules to your own root element.
    note_ja: >-
      エミュレートされたカプセル化と同様の仕組みで、`_ngcontent` 属性の代わりにクラスを使います。ホスト要素がないので `:host` もありません。そのルールは自分で書いたルート要素に移します。
    docs:
      - {label: "Angular: Styling", url: "https://angular.dev/guide/components/styling"}
