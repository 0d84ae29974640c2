title: Accessible UI components
title_ja: アクセシブルな UI コンポーネント
category: ecosystem
order: 1160
name: Bits UI
keywords: [component library, dialog, shadcn-svelte, design system, UI ライブラリ]
code: |
  <script>
    import { Dialog } from 'bits-ui';
    let open = $state(false);
  </script>

  <Dialog.Root bind:open>
    <Dialog.Trigger>Settings</Dialog.Trigger>
    <Dialog.Content>
      <Dialog.Title>Settings</Dialog.Title>
    </Dialog.Content>
  </Dialog.Root>
language: svelte
docs:
  - {label: "Bits UI: Dialog", url: "https://bits-ui.com/docs/components/dialog"}
from:
  react:
    name: Radix UI
    keywords: [Radix, "shadcn/ui", asChild, Headless UI, MUI]
    code: |
      import { Dialog } from 'radix-ui';

      <Dialog.Root open={open} onOpenChange={setOpen}>
        <Dialog.Trigger>Settings</Dialog.Trigger>
        <Dialog.Content>
          <Dialog.Title>Settings</Dialog.Title>
        </Dialog.Content>
      </Dialog.Root>;
    language: jsx
    note: >-
      The community's Bits UI follows Radix closely, and shadcn-svelte is built on it. `asChild` becomes a `child` snippet that hands you props to spread, since Svelte cannot clone an element.
    note_ja: >-
      コミュニティ製の Bits UI は Radix によく似ており、shadcn-svelte の土台でもあります。Svelte は要素を複製できないため、`asChild` は、スプレッド用の props を受け取る `child` スニペットになります。
    docs:
      - {label: "Radix: Dialog", url: "https://www.radix-ui.com/primitives/docs/components/dialog"}
  vue:
    name: Reka UI
    keywords: [Radix Vue, Nuxt UI, Vuetify, shadcn-vue]
    code: |
      <template>
        <DialogRoot v-model:open="open">
          <DialogTrigger>Settings</DialogTrigger>
          <DialogContent>
            <DialogTitle>Settings</DialogTitle>
          </DialogContent>
        </DialogRoot>
      </template>
    language: vue
    note: >-
      The parts match almost name for name. Your scoped CSS will not reach the elements they render, even through `class`, so style them with utility classes or `:global`.
    note_ja: >-
      各パーツの名前はほぼ一対一で対応します。`class` を渡しても、パーツが描画する要素にはスコープ付き CSS が届かないため、ユーティリティクラスか `:global` でスタイルを当てます。
    docs:
      - {label: "Reka UI: Dialog", url: "https://reka-ui.com/docs/components/dialog"}
  angular:
    name: Angular Material dialog
    keywords: [Angular Material, MatDialog, CDK, Angular Aria]
    code: |
      @Component({
        template: `
          <button (click)="dialog.open(panel)">Settings</button>
          <ng-template #panel>
            <h2 matDialogTitle>Settings</h2>
          </ng-template>`,
      })
      export class Toolbar {
        dialog = inject(MatDialog);
      }
    language: ts
    note: >-
      The Svelte team ships no component library; Bits UI is a community one, unstyled like the CDK. A dialog is markup driven by state, so results come back through callbacks rather than `afterClosed()`.
    note_ja: >-
      Svelte チーム公式のコンポーネント集はなく、Bits UI は CDK のようにスタイルを持たないコミュニティ製です。ダイアログは状態で開閉するマークアップなので、結果は `afterClosed()` ではなくコールバックで受け取ります。
    docs:
      - {label: "Angular Material: Dialog", url: "https://material.angular.dev/components/dialog/overview"}
