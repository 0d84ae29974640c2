title: Rendering outside the parent
title_ja: 親の外側に描画する
category: architecture
order: 760
name: "{@attach portal}"
keywords: [modal, overlay, モーダル, teleport, append to body, ポータル]
code: |
  <script>
    function portal(node) {
      document.body.append(node);
      return () => node.remove();
    }
  </script>

  <div>
    <p class="toast" {@attach portal}>Saved</p>
  </div>
language: svelte
docs:
  - {label: "Svelte: @attach", url: "https://svelte.dev/docs/svelte/@attach"}
patterns: [attachments]
from:
  react:
    name: createPortal
    keywords: [portal]
    code: |
      function Toast() {
        return createPortal(
          <p className="toast">Saved</p>,
          document.body,
        );
      }
    language: jsx
    note: >-
      There is no built-in portal; an attachment moves the node. Context still works, but events bubble through the real DOM, not to the logical parent as in React. For modals, `<dialog>` needs no portal.
    note_ja: >-
      組み込みのポータルはないため、アタッチメントでノードを移動します。コンテキストは引き続き使えますが、イベントは React のような論理上の親ではなく、実際の DOM をたどります。モーダルなら `<dialog>` でポータル自体が不要です。
    docs:
      - {label: "React: createPortal", url: "https://react.dev/reference/react-dom/createPortal"}
  vue:
    name: <Teleport>
    keywords: [Teleport, portal]
    code: |
      <template>
        <Teleport to="body">
          <p class="toast">Saved</p>
        </Teleport>
      </template>
    language: vue
    note: >-
      The node is rendered in place, on the server too, and moved after mounting. Keep a wrapper around it: Svelte removes a block by its first and last nodes, so those should stay put.
    note_ja: >-
      ノードはサーバーでもその場に描画され、マウント後に移動します。Svelte はブロックの先頭と末尾のノードを目印に削除を行うため、それらが動かないようにラッパーで包んでおきます。
    docs:
      - {label: "Vue: Teleport", url: "https://vuejs.org/guide/built-ins/teleport"}
  angular:
    name: CDK portal
    keywords: [portal, cdkPortal, Overlay, DomPortalOutlet]
    code: |
      @Component({
        imports: [CdkPortal],
        template: `<p *cdkPortal class="toast">Saved</p>`,
      })
      export class Toast {
        portal = viewChild.required(CdkPortal);
        outlet = new DomPortalOutlet(document.body);

        show() {
          this.outlet.attach(this.portal());
        }
      }
    language: ts
    note: >-
      Moving the node is all this does. The positioning, backdrop and focus trap of the CDK overlay come from native `<dialog>` and `popover`, or from a library such as Bits UI.
    note_ja: >-
      ここで行うのはノードの移動だけです。CDK のオーバーレイが担う位置決め、背景、フォーカストラップには、ネイティブの `<dialog>` や `popover`、または Bits UI などのライブラリを使います。
    docs:
      - {label: "Angular CDK: Portal", url: "https://material.angular.dev/cdk/portal/overview"}
