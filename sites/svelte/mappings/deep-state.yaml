title: Nested objects
title_ja: ネストしたオブジェクト
category: syntax
order: 20
name: $state({...})
keywords: [deep reactivity, proxy, mutation, nested property, ネスト]
code: |
  <script>
    let user = $state({ address: { city: 'Oslo' } });

    function move(city) {
      user.address.city = city;
    }
  </script>
language: svelte
docs:
  - {label: "Svelte: $state", url: "https://svelte.dev/docs/svelte/$state"}
patterns: [state]
from:
  react:
    name: Immutable object updates
    keywords: [useImmer, Immer, produce]
    code: |
      const [user, setUser] = useState({
        address: { city: 'Oslo' },
      });

      function move(city) {
        setUser((u) => ({
          ...u,
          address: { ...u.address, city },
        }));
      }
    language: jsx
    note: >-
      Mutation is the intended style: plain objects become deep proxies, and only what reads `city` updates. The object keeps its identity, so comparing old and new with `===` no longer detects a change.
    note_ja: >-
      直接書き換えるのが本来の書き方です。プレーンなオブジェクトは深いプロキシになり、`city` を読む箇所だけが更新されます。オブジェクトは同一のままなので、新旧を `===` で比べても変更は検出できません。
    docs:
      - {label: "React: Updating objects in state", url: "https://react.dev/learn/updating-objects-in-state"}
  vue:
    name: reactive
    keywords: [toRefs]
    code: |
      const user = reactive({ address: { city: 'Oslo' } })

      function move(city) {
        user.address.city = city
      }
    language: js
    note: >-
      The same proxy idea, and destructuring loses reactivity just as it does in Vue. Two differences: you may reassign `user` as a whole, and writes do not reach the original object you passed in.
    note_ja: >-
      同じプロキシ方式で、分割代入するとリアクティビティを失う点も Vue と同じです。違いは 2 つあり、`user` ごと再代入できることと、書き込みが元のオブジェクトに反映されないことです。
    docs:
      - {label: "Vue: reactive", url: "https://vuejs.org/api/reactivity-core#reactive"}
  angular:
    name: signal.update
    keywords: [update]
    code: |
      export class Profile {
        user = signal({ address: { city: 'Oslo' } });

        move(city: string) {
          this.user.update((u) => ({
            ...u,
            address: { ...u.address, city },
          }));
        }
      }
    language: ts
    note: >-
      An Angular signal notices only a new reference; `$state` tracks each property separately. This covers plain objects and arrays only: a class instance needs `$state` on its own fields.
    note_ja: >-
      Angular のシグナルは参照の変化しか検知しませんが、`$state` はプロパティ単位で追跡します。対象はプレーンなオブジェクトと配列だけで、クラスのインスタンスでは各フィールドに `$state` が必要です。
    docs:
      - {label: "Angular: Writable signals", url: "https://angular.dev/guide/signals#writable-signals"}
