title: Reading and setting cookies
title_ja: Cookie の読み書き
category: ecosystem
order: 1010
name: cookies
keywords: [session, クッキー, set cookie, httpOnly, token]
code: |
  // +page.server.js
  export const load = ({ cookies }) => ({
    units: cookies.get('units') ?? 'metric',
  });

  export const actions = {
    default({ cookies }) {
      cookies.set('units', 'imperial', { path: '/' });
    },
  };
language: js
docs:
  - {label: "SvelteKit: Cookies", url: "https://svelte.dev/docs/kit/load#Cookies"}
from:
  react:
    name: cookies()
    keywords: ["next/headers"]
    code: |
      import { cookies } from 'next/headers';

      export async function getUnits() {
        return (await cookies()).get('units')?.value ?? 'metric';
      }

      export async function setImperial() {
        'use server';
        (await cookies()).set('units', 'imperial');
      }
    language: jsx
    note: >-
      It is synchronous, `get` returns the string itself, and a server `load` may set cookies too. They default to `httpOnly`, so browser code cannot read them unless you turn that off.
    note_ja: >-
      同期的な API で、`get` は文字列そのものを返し、サーバー側の `load` からも設定できます。既定で `httpOnly` になるため、無効にしない限りブラウザーのコードからは読めません。
    docs:
      - {label: "Next.js: cookies", url: "https://nextjs.org/docs/app/api-reference/functions/cookies"}
  vue:
    name: useCookie
    keywords: [setCookie, getCookie]
    code: |
      const units = useCookie('units', {
        default: () => 'metric',
      })

      function setImperial() {
        units.value = 'imperial'
      }
    language: js
    note: >-
      Cookies are a server API here, not a reactive ref. Pass the value to the page through `load` and change it with an action. Values are strings, with no automatic JSON.
    note_ja: >-
      Cookie はリアクティブな ref ではなくサーバー側の API です。値は `load` 経由でページに渡し、変更はアクションで行います。値は文字列で、JSON への自動変換はありません。
    docs:
      - {label: "Nuxt: useCookie", url: "https://nuxt.com/docs/4.x/api/composables/use-cookie"}
  angular:
    name: REQUEST token and document.cookie
    keywords: [REQUEST, CookieService, RESPONSE_INIT]
    code: |
      export class Units {
        header = inject(REQUEST)?.headers.get('cookie')
          ?? globalThis.document?.cookie ?? '';
        units = parse(this.header)['units'] ?? 'metric';

        setImperial() {
          document.cookie = 'units=imperial; path=/';
        }
      }
    language: ts
    note: >-
      One code path and no header parsing, since a server `load` serves client-side navigations too. In SvelteKit 3 the defaults are `path: '/'`, `httpOnly`, and `secure` outside development.
    note_ja: >-
      サーバー側の `load` はクライアント側の遷移でも使われるため、処理は 1 通りで済み、ヘッダーの解析も不要です。SvelteKit 3 の既定値は `path: '/'` と `httpOnly` で、開発時以外は `secure` も付きます。
    docs:
      - {label: "Angular: REQUEST", url: "https://angular.dev/api/core/REQUEST"}
