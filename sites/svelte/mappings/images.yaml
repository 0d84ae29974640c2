title: Optimised images
title_ja: 画像の最適化
category: ecosystem
order: 1150
name: <enhanced:img>
keywords: [srcset, responsive image, img, picture, WebP]
code: |
  <!-- Needs the @sveltejs/enhanced-img plugin -->
  <enhanced:img
    src="./harbour.jpg"
    alt="The harbour at dawn"
    sizes="100vw"
    fetchpriority="high"
  />
language: svelte
docs:
  - {label: "SvelteKit: Images", url: "https://svelte.dev/docs/kit/images"}
from:
  react:
    name: next/image
    keywords: [Image]
    code: |
      import Image from 'next/image';
      import harbour from './harbour.jpg';

      const Hero = () => (
        <Image src={harbour} alt="The harbour at dawn"
          sizes="100vw" loading="eager" fetchPriority="high" />
      );
    language: jsx
    note: >-
      Variants are made at build time, so no image server is needed, but only files in your project qualify. Images are not lazy by default: add `loading="lazy"` to those below the fold.
    note_ja: >-
      各サイズの画像はビルド時に生成されるため画像サーバーは不要ですが、対象はプロジェクト内のファイルだけです。既定では遅延読み込みされないので、最初の画面に入らない画像には `loading="lazy"` を付けます。
    docs:
      - {label: "Next.js: Image", url: "https://nextjs.org/docs/app/api-reference/components/image"}
  vue:
    name: NuxtImg
    keywords: [NuxtPicture, "@nuxt/image"]
    code: |
      <template>
        <NuxtPicture
          src="/harbour.jpg"
          alt="The harbour at dawn"
          sizes="100vw md:100vw xl:100vw"
          :img-attrs="{ fetchpriority: 'high' }"
        />
      </template>
    language: vue
    note: >-
      The output is a `<picture>` with its dimensions filled in. `src` is a source file rather than a public URL, `sizes` is standard HTML, and there are no providers for CMS images.
    note_ja: >-
      出力は、幅と高さが補われた `<picture>` です。`src` は公開 URL ではなくソース内のファイルを指し、`sizes` は HTML 標準の書式です。CMS の画像向けのプロバイダーはありません。
    docs:
      - {label: "Nuxt Image: NuxtPicture", url: "https://image.nuxt.com/usage/nuxt-picture"}
  angular:
    name: NgOptimizedImage
    keywords: [ngSrc]
    code: |
      <img
        ngSrc="harbour.jpg"
        alt="The harbour at dawn"
        width="1600" height="900"
        sizes="100vw"
        priority
      />
    language: html
    note: >-
      Angular's directive builds URLs for an image CDN; this plugin converts the files itself and reads their dimensions. For images already on a CDN, write an ordinary `<img srcset>`.
    note_ja: >-
      Angular のディレクティブは画像 CDN 用の URL を組み立てますが、このプラグインはファイル自体を変換し、寸法も読み取ります。すでに CDN にある画像には、普通の `<img srcset>` を書きます。
    docs:
      - {label: "Angular: Image optimization", url: "https://angular.dev/guide/image-optimization"}
