title: Text inputs
title_ja: テキスト入力
category: syntax
order: 290
name: bind:value
keywords: [two-way binding, 双方向バインディング, form field, textarea, 入力欄, controlled input]
code: |
  <script>
    let name = $state('');
  </script>

  <input bind:value={name} />
  <p>Hello, {name}</p>
language: svelte
docs:
  - {label: "Svelte: bind:", url: "https://svelte.dev/docs/svelte/bind"}
from:
  react:
    name: Controlled input
    keywords: [controlled component, value and onChange]
    code: |
      function Greeter() {
        const [name, setName] = useState('');
        return (
          <>
            <input value={name}
              onChange={(e) => setName(e.target.value)} />
            <p>Hello, {name}</p>
          </>
        );
      }
    language: jsx
    note: >-
      `bind:value` is the value and the handler in one. `value={name}` alone does not lock the field as it does in React: the user can still type, and your state will not know.
    note_ja: >-
      `bind:value` は値とハンドラーを兼ねます。React と違い、`value={name}` だけでは入力欄は固定されません。ユーザーは入力できてしまい、状態には反映されません。
    docs:
      - {label: "React: input", url: "https://react.dev/reference/react-dom/components/input"}
  vue:
    name: v-model
    keywords: [v-model.number, v-model.lazy]
    code: |
      <script setup>
      const name = ref('')
      </script>

      <template>
        <input v-model="name" />
        <p>Hello, {{ name }}</p>
      </template>
    language: vue
    note: >-
      You name the property to bind, and there are no modifiers; number and range inputs give numbers by themselves. Unlike `v-model`, the state also updates during IME composition.
    note_ja: >-
      バインドするプロパティを明示します。修飾子はなく、number や range の入力は自動で数値になります。`v-model` と違い、IME の変換中も状態が更新されます。
    docs:
      - {label: "Vue: Forms", url: "https://vuejs.org/guide/essentials/forms"}
  angular:
    name: "[(ngModel)]"
    keywords: [ngModel, FormsModule, FormControl]
    code: |
      @Component({
        imports: [FormsModule],
        template: `
          <input [(ngModel)]="name" />
          <p>Hello, {{ name() }}</p>`,
      })
      export class Greeter {
        name = signal('');
      }
    language: ts
    note: >-
      Binding is part of the language, with no module to import. It carries only the value: there is no `dirty`, `touched` or `ng-invalid`, so style errors with CSS's `:user-invalid`.
    note_ja: >-
      バインディングは言語の機能で、モジュールのインポートは不要です。扱うのは値だけで、`dirty`、`touched`、`ng-invalid` はありません。エラー表示には CSS の `:user-invalid` が使えます。
    docs:
      - {label: "Angular: Two-way binding", url: "https://angular.dev/guide/templates/two-way-binding"}
