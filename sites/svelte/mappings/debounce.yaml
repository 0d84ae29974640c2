title: Debouncing a value
title_ja: 値のデバウンス
category: architecture
order: 780
name: $effect with a timer
keywords: [debounce, search as you type, throttle, delay, setTimeout, デバウンス]
code: |
  <script>
    let text = $state('');
    let query = $state('');

    $effect(() => {
      const next = text;
      const id = setTimeout(() => (query = next), 300);
      return () => clearTimeout(id);
    });
  </script>
language: svelte
docs:
  - {label: "Svelte: $effect", url: "https://svelte.dev/docs/svelte/$effect"}
patterns: [effect]
from:
  react:
    name: useDebounce
    keywords: [useDeferredValue]
    code: |
      const [text, setText] = useState('');
      const [query, setQuery] = useState('');

      useEffect(() => {
        const id = setTimeout(() => setQuery(text), 300);
        return () => clearTimeout(id);
      }, [text]);
    language: jsx
    note: >-
      `const next = text` is the dependency array: read only inside the timer, `text` would not be tracked. Svelte has no interruptible rendering, so this is also the stand-in for `useDeferredValue`.
    note_ja: >-
      `const next = text` が依存配列の役割を果たします。タイマーの中だけで読むと `text` は追跡されません。Svelte には中断可能なレンダリングがないため、`useDeferredValue` の代わりにもこの方法を使います。
    docs:
      - {label: "React: How is deferring a value different from debouncing and throttling", url: "https://react.dev/reference/react/useDeferredValue#how-is-deferring-a-value-different-from-debouncing-and-throttling"}
  vue:
    name: refDebounced
    keywords: [watchDebounced, useDebounceFn]
    code: |
      import { refDebounced } from '@vueuse/core'

      const text = ref('')
      const query = refDebounced(text, 300)
    language: js
    note: >-
      This is one of the few good reasons to set state in an effect. The nearest thing to VueUse is the community's Runed package, whose `Debounced` class wraps the same idea.
    note_ja: >-
      これは、エフェクト内で状態を設定してよい数少ない場面の 1 つです。VueUse に近い存在としてはコミュニティの Runed があり、その `Debounced` クラスで同じことができます。
    docs:
      - {label: "VueUse: refDebounced", url: "https://vueuse.org/shared/refDebounced"}
  angular:
    name: debounceTime
    keywords: [debounced, toObservable, valueChanges, distinctUntilChanged]
    code: |
      export class Search {
        text = signal('');
        query = toSignal(
          toObservable(this.text).pipe(debounceTime(300)),
          { initialValue: '' },
        );
      }
    language: ts
    note: >-
      The effect's teardown cancels the previous timer, which is all that `debounceTime` does. `distinctUntilChanged` comes free, because assigning the same string notifies nobody.
    note_ja: >-
      エフェクトの後始末が前のタイマーを取り消すので、`debounceTime` と同じ動きになります。同じ文字列の代入は通知されないため、`distinctUntilChanged` も不要です。
    docs:
      - {label: "Angular: RxJS interop", url: "https://angular.dev/ecosystem/rxjs-interop"}
