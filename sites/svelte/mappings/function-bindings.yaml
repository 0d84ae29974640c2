title: Transforming input as it is typed
title_ja: 入力値をその場で変換する
category: syntax
order: 320
name: bind:value={get, set}
keywords: [getter setter binding, input mask, trim, normalise input]
code: |
  <script>
    let code = $state('');
  </script>

  <input bind:value={
    () => code,
    (text) => (code = text.toUpperCase())
  } />
language: svelte
docs:
  - {label: "Svelte: Function bindings", url: "https://svelte.dev/docs/svelte/bind#Function-bindings"}
patterns: [function-bindings]
from:
  react:
    name: Transforming in onChange
    keywords: [input mask]
    code: |
      function Coupon() {
        const [code, setCode] = useState('');
        return (
          <input value={code} onChange={(e) =>
            setCode(e.target.value.toUpperCase())} />
        );
      }
    language: jsx
    note: >-
      A getter and setter pair is Svelte's nearest thing to a controlled input: every edit passes through your function, and the field shows what the getter returns.
    note_ja: >-
      ゲッターとセッターの組は、Svelte で制御コンポーネントに最も近い書き方です。すべての編集が自分の関数を通り、入力欄にはゲッターの返す値が表示されます。
    docs:
      - {label: "React: input", url: "https://react.dev/reference/react-dom/components/input"}
  vue:
    name: Writable computed
    keywords: [computed setter, v-model.trim, modelModifiers]
    code: |
      <script setup>
      const code = ref('')
      const upper = computed({
        get: () => code.value,
        set: (text) => (code.value = text.toUpperCase()),
      })
      </script>

      <template><input v-model="upper" /></template>
    language: vue
    note: >-
      The `get` and `set` go straight into the binding, separated by a comma. This also stands in for custom `v-model` modifiers, and works on a component's bindable props.
    note_ja: >-
      `get` と `set` をカンマで区切り、バインディングに直接書きます。`v-model` のカスタム修飾子の代わりにもなり、コンポーネントのバインド可能な props にも使えます。
    docs:
      - {label: "Vue: Writable computed", url: "https://vuejs.org/guide/essentials/computed#writable-computed"}
  angular:
    name: (ngModelChange)
    keywords: [ngModelChange]
    code: |
      <input
        [ngModel]="code()"
        (ngModelChange)="code.set($event.toUpperCase())"
      />
    language: html
    note: >-
      This is `[(ngModel)]` split in two: the first function is `[ngModel]` and the second `(ngModelChange)`. Prefer it to an effect that rewrites the value afterwards.
    note_ja: >-
      `[(ngModel)]` を 2 つに分けた形と同じで、1 つ目の関数が `[ngModel]`、2 つ目が `(ngModelChange)` に当たります。後からエフェクトで値を書き直すより、こちらを使いましょう。
    docs:
      - {label: "Angular: NgModel", url: "https://angular.dev/api/forms/NgModel"}
