title: Waymark
description: Find and rewrite outdated code, publish a library's upgrade guide, and build its whole site.

sidebar:
  - Start: [getting-started, install]
  - Audit code: [audit, upgrading, editors, audit-in-ci, versions, accuracy]
  - Write a guide: [writing-a-guide, drafting, patterns, rules, shipped-guides, patterns-feed]
  - Write content: [content, markdown, manuals, hiding, languages, content-sources]
  - Shape a site: [configuration, routes, templates, theme, navigation, sveltekit]
  - Publish: [feeds, sitemap, search-and-seo, agents, deploying]
  - Build an app: [apps, forms, guards, remote-functions]
  - Inside Waymark: [architecture, performance, limits]
