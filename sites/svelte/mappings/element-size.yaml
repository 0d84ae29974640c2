title: Measuring an element
title_ja: 要素のサイズを測る
category: syntax
order: 410
name: bind:clientWidth
keywords: [ResizeObserver, dimensions, getBoundingClientRect, サイズ]
code: |
  <script>
    let width = $state(0);
  </script>

  <div bind:clientWidth={width}>
    <Chart {width} />
  </div>
language: svelte
docs:
  - {label: "Svelte: Dimensions", url: "https://svelte.dev/docs/svelte/bind#Dimensions"}
from:
  react:
    name: ResizeObserver in a layout effect
    keywords: [useLayoutEffect, useMeasure]
    code: |
      const box = useRef(null);
      const [width, setWidth] = useState(0);

      useLayoutEffect(() => {
        const observer = new ResizeObserver(([entry]) =>
          setWidth(entry.target.clientWidth));
        observer.observe(box.current);
        return () => observer.disconnect();
      }, []);

      return <div ref={box}><Chart width={width} /></div>;
    language: jsx
    note: >-
      The binding runs the observer for you. For other layout work, plain `$effect` already runs after the DOM changes and before the browser paints, so there is no separate layout effect.
    note_ja: >-
      オブザーバーの管理はバインディングが行います。その他のレイアウト処理も、通常の `$effect` が DOM の更新後、描画の前に実行されるため、専用のレイアウトエフェクトはありません。
    docs:
      - {label: "React: useLayoutEffect", url: "https://react.dev/reference/react/useLayoutEffect"}
  vue:
    name: useElementSize
    keywords: [useResizeObserver]
    code: |
      <script setup>
      import { useElementSize } from '@vueuse/core'

      const { width } = useElementSize(useTemplateRef('box'))
      </script>

      <template>
        <div ref="box"><Chart :width /></div>
      </template>
    language: vue
    note: >-
      No ref or library is needed. `clientWidth` includes padding, whereas `useElementSize` measures the content box by default; `bind:contentRect` gives you that.
    note_ja: >-
      ref もライブラリも不要です。`clientWidth` はパディングを含みますが、`useElementSize` は既定でコンテンツボックスを測ります。同じ値が欲しい場合は `bind:contentRect` を使います。
    docs:
      - {label: "VueUse: useElementSize", url: "https://vueuse.org/core/useElementSize"}
  angular:
    name: ResizeObserver after render
    keywords: [afterEveryRender, ngAfterViewChecked]
    code: |
      export class Panel {
        box = inject(ElementRef).nativeElement;
        width = signal(0);

        watch = afterRenderEffect((onCleanup) => {
          const observer = new ResizeObserver(() =>
            this.width.set(this.box.clientWidth));
          observer.observe(this.box);
          onCleanup(() => observer.disconnect());
        });
      }
    language: ts
    note: >-
      A read-only binding replaces the observer and its teardown. The server cannot measure, so it renders your initial value: choose one that lays out sensibly.
    note_ja: >-
      読み取り専用のバインディングが、オブザーバーとその後始末の代わりになります。サーバーでは測定できず初期値で描画されるため、レイアウトが崩れない初期値を選んでください。
    docs:
      - {label: "Angular: afterRenderEffect", url: "https://angular.dev/api/core/afterRenderEffect"}
