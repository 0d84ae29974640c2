title: Adding to and removing from arrays
title_ja: 配列への追加と削除
category: syntax
order: 30
name: $state([...])
keywords: [push, splice, append, todo list]
code: |
  <script>
    let todos = $state([]);

    const add = (text) => todos.push({ text });
    const remove = (i) => todos.splice(i, 1);
  </script>
language: svelte
docs:
  - {label: "Svelte: $state", url: "https://svelte.dev/docs/svelte/$state"}
patterns: [state]
from:
  react:
    name: Immutable array updates
    keywords: [toSpliced]
    code: |
      const [todos, setTodos] = useState([]);

      const add = (text) =>
        setTodos((t) => [...t, { text }]);
      const remove = (i) =>
        setTodos((t) => t.toSpliced(i, 1));
    language: jsx
    note: >-
      `push` and `splice` update the page. A pushed object is wrapped in a proxy, so edit it through `todos[i]`: changing the variable you pushed does nothing.
    note_ja: >-
      `push` や `splice` で画面が更新されます。追加したオブジェクトはプロキシに包まれるため、編集は `todos[i]` 経由で行います。追加に使った元の変数を書き換えても反映されません。
    docs:
      - {label: "React: Updating arrays in state", url: "https://react.dev/learn/updating-arrays-in-state"}
  vue:
    name: ref([])
    keywords: [array change detection]
    code: |
      const todos = ref([])

      const add = (text) => todos.value.push({ text })
      const remove = (i) => todos.value.splice(i, 1)
    language: js
    note: >-
      Vue patches `includes` and `indexOf` so that they find the raw object behind a proxy. Svelte does not: `todos.includes(original)` is false, so look items up by id.
    note_ja: >-
      Vue の `includes` や `indexOf` は、プロキシの元になったオブジェクトでも見つけられます。Svelte では `todos.includes(original)` は false になるので、要素は id で探してください。
    docs:
      - {label: "Vue: Array change detection", url: "https://vuejs.org/guide/essentials/list#array-change-detection"}
  angular:
    name: signal([])
    keywords: [array signal]
    code: |
      export class Todos {
        todos = signal<Todo[]>([]);

        add(text: string) {
          this.todos.update((t) => [...t, { text }]);
        }
        remove(i: number) {
          this.todos.update((t) => t.toSpliced(i, 1));
        }
      }
    language: ts
    note: >-
      `todos().push(x)` is a silent bug in Angular and the normal way in Svelte. Mind `sort()`: it mutates too, so use `toSorted()` in markup and in `$derived`, where changing state throws.
    note_ja: >-
      Angular では気づきにくいバグになる `todos().push(x)` が、Svelte では普通の書き方です。ただし `sort()` も配列を書き換えます。マークアップや `$derived` の中で状態を変更するとエラーになるため、`toSorted()` を使います。
    docs:
      - {label: "Angular: Writable signals", url: "https://angular.dev/guide/signals#writable-signals"}
