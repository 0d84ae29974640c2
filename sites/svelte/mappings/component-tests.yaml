title: Testing a component
title_ja: コンポーネントのテスト
category: ecosystem
order: 1130
name: "@testing-library/svelte"
keywords: [Vitest, unit test, テスト, Jest, spec, mock]
code: |
  import { render, screen } from '@testing-library/svelte';
  import user from '@testing-library/user-event';
  import Counter from './Counter.svelte';

  test('counts a click', async () => {
    render(Counter, { start: 2 });
    await user.click(screen.getByRole('button'));
    expect(screen.getByRole('button').textContent).toBe('3');
  });
language: js
docs:
  - {label: "Svelte: Testing", url: "https://svelte.dev/docs/svelte/testing"}
from:
  react:
    name: React Testing Library
    keywords: [Jest, renderHook, act]
    code: |
      import { render, screen } from '@testing-library/react';
      import user from '@testing-library/user-event';

      test('counts a click', async () => {
        render(<Counter start={2} />);
        await user.click(screen.getByRole('button'));
        expect(screen.getByRole('button').textContent).toBe('3');
      });
    language: jsx
    note: >-
      Only the `render` line changes. Without JSX, children and bindings are easiest to test through a small wrapper component. Instead of `renderHook`, use runes directly in a `.svelte.test.js` file.
    note_ja: >-
      変わるのは `render` の行だけです。JSX がないため、子コンテンツやバインディングは小さなラッパーコンポーネント経由でテストすると簡単です。`renderHook` の代わりに、`.svelte.test.js` で Rune を直接使えます。
    docs:
      - {label: "Testing Library: React", url: "https://testing-library.com/docs/react-testing-library/intro/"}
  vue:
    name: Vue Test Utils
    keywords: [shallowMount, mountSuspended, wrapper]
    code: |
      import { mount } from '@vue/test-utils'

      test('counts a click', async () => {
        const wrapper = mount(Counter, { props: { start: 2 } })
        await wrapper.get('button').trigger('click')
        expect(wrapper.get('button').text()).toBe('3')
      })
    language: js
    note: >-
      Vitest stays, but there is no `wrapper.vm` or shallow mount, so assert on the DOM. In place of `emitted()`, pass `vi.fn()` as the callback prop.
    note_ja: >-
      Vitest はそのまま使えますが、`wrapper.vm` やシャローマウントはないため、DOM に対して検証します。`emitted()` の代わりには、コールバックの props に `vi.fn()` を渡します。
    docs:
      - {label: "Vue Test Utils", url: "https://test-utils.vuejs.org/guide/"}
  angular:
    name: TestBed
    keywords: [ComponentFixture, Karma, Jasmine]
    code: |
      it('counts a click', async () => {
        const fixture = TestBed.createComponent(Counter);
        fixture.componentRef.setInput('start', 2);
        await fixture.whenStable();

        const el = fixture.nativeElement.querySelector('button');
        el.click();
        await fixture.whenStable();
        expect(el.textContent).toBe('3');
      });
    language: ts
    note: >-
      There is no testing module to configure. Without DI, swap a dependency by mocking its module with `vi.mock`, or by providing it as context from a wrapper component.
    note_ja: >-
      設定するテストモジュールはありません。DI がないため、依存を差し替えるには `vi.mock` でモジュールをモックするか、ラッパーコンポーネントからコンテキストとして渡します。
    docs:
      - {label: "Angular: Testing components", url: "https://angular.dev/guide/testing/components-basics"}
