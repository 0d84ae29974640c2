id: constructor-state
title: Declare state fields in the constructor
title_ja: 状態フィールドをコンストラクターで宣言する
old_form: an empty $state field that the constructor fills
old_form_ja: コンストラクターで代入する空の $state フィールド
summary: The first assignment to a field in a constructor can be `$state(…)` or `$derived(…)`, so the field needs no empty declaration.
summary_ja: コンストラクター内でのフィールドへの最初の代入には、`$state(…)` や `$derived(…)` を書けます。空の宣言を先に置く必要はありません。
notes: The assignment must be at the top level of the constructor. In TypeScript this also removes `undefined` from the field's type.
notes_ja: 代入はコンストラクターの直下に書く必要があります。TypeScript では、フィールドの型から `undefined` を外せる利点もあります。
keywords: [class field]
since: svelte@5.31.0
date_added: 2026-12-20
category: syntax
frameworks: [all]
urgency: optional
search_signatures: ["= $state();", "= $state()!"]
before: |
  class Todo {
    text = $state();

    constructor(text) {
      this.text = text;
    }
  }
replacement: |
  // todo.svelte.js
  export class Todo {
    constructor(text) {
      this.text = $state(text);
    }
  }
replacement_language: js
docs:
  - {label: "$state", url: "https://svelte.dev/docs/svelte/$state"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}"]
detect:
  # An empty field in a class whose fields are all runes, so that the field the constructor fills must be one of them.
  - regex: 'class\s[^{};]*\{\s*([\w#][^=;\n(){}]*=\s*\$(state|derived)\b.*\n\s*)*?[\w#][^=;\n(){}]*=\s*(?<at>\$state)(<[^()]*>)?\((""|'''')?\).*\n\s*([\w#][^=;\n(){}]*=\s*\$(state|derived)\b.*\n\s*)*constructor\s*\([^()]+\)\s*\{\s*this\.#?\w+\s*=\s*[\w.]+[ \t]*(;|$)'
adopted:
  - regex: 'this\.#?\w+\s*=\s*\$(state|derived)\b'
examples:
  match:
    - file: todo.svelte.js
      count: 1
      code: |
        class Todo {
          text = $state();
          constructor(text) {
            this.text = text;
          }
        }
  no_match:
    - file: todo.svelte.js
      code: |
        class Todo {
          done = $state(false);
          constructor(text) {
            this.text = text;
          }
        }
        let current = $state();
    - file: todo.svelte.js
      code: |
        class Shared {
          #state = $state();
          #factory;
          constructor(factory) {
            this.#factory = factory;
          }
        }
  adopted:
    - file: todo.svelte.js
      code: 'class Todo { constructor(text) { this.text = $state(text); } }'
