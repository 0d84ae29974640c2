title: State with named transitions
title_ja: 操作をまとめた状態
category: architecture
order: 690
name: class with $state fields
keywords: [class state, reducer, state machine, dispatch action]
code: |
  // wizard.svelte.js
  export class Wizard {
    step = $state(1);
    done = $derived(this.step > 3);

    next = () => this.step++;
    restart = () => (this.step = 1);
  }
language: js
docs:
  - {label: "Svelte: Classes", url: "https://svelte.dev/docs/svelte/$state#Classes"}
patterns: [constructor-state, svelte-ts-modules]
from:
  react:
    name: useReducer
    keywords: [dispatch, MobX]
    code: |
      function reducer(step, action) {
        if (action === 'next') return step + 1;
        if (action === 'restart') return 1;
        return step;
      }

      function useWizard() {
        const [step, dispatch] = useReducer(reducer, 1);
        return { step, done: step > 3, dispatch };
      }
    language: jsx
    note: >-
      Actions become methods. Arrow fields keep their `this` when passed as `onclick={wizard.next}`. An existing reducer still works: hold its state in `$state.raw` and assign the result.
    note_ja: >-
      アクションはメソッドになります。アロー関数のフィールドなら `onclick={wizard.next}` と渡しても `this` を失いません。既存のリデューサーも、状態を `$state.raw` に置いて結果を代入すればそのまま使えます。
    docs:
      - {label: "React: useReducer", url: "https://react.dev/reference/react/useReducer"}
  vue:
    name: reactive class instance
    keywords: [reactive class]
    code: |
      class Wizard {
        step = 1
        get done() { return this.step > 3 }

        next() { this.step++ }
        restart() { this.step = 1 }
      }

      const wizard = reactive(new Wizard())
    language: js
    note: >-
      Vue makes an instance reactive from outside; `$state(new Wizard())` cannot. The class declares its own reactive fields, and since no proxy is involved, `#private` fields work as well.
    note_ja: >-
      Vue はインスタンスを外側からリアクティブにできますが、`$state(new Wizard())` ではできません。クラス側でリアクティブなフィールドを宣言します。インスタンスをプロキシで包まないため、`#private` フィールドも使えます。
    docs:
      - {label: "Vue: reactive", url: "https://vuejs.org/api/reactivity-core#reactive"}
  angular:
    name: Class with signals
    keywords: [NgRx, Store, ComponentStore, createReducer]
    code: |
      export class Wizard {
        step = signal(1);
        done = computed(() => this.step() > 3);

        next = () => this.step.update((s) => s + 1);
        restart = () => this.step.set(1);
      }
    language: ts
    note: >-
      Nearly line for line. The fields compile to accessors on the prototype, so spreading an instance or passing it to `JSON.stringify` leaves them out unless you write `toJSON`.
    note_ja: >-
      ほぼ 1 行ずつ対応します。フィールドはプロトタイプ上のアクセサーにコンパイルされるため、スプレッドには含まれず、`toJSON` を書かない限り `JSON.stringify` にも出力されません。
    docs:
      - {label: "Angular: Signals", url: "https://angular.dev/guide/signals"}
