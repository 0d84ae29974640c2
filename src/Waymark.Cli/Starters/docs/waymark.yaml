title: "%title%"
description: How to install it, use it and look things up.
kind: docs

# Where the site will be published. The sitemap and llms.txt need it.
# origin: https://example.org
# base: /docs             # if it is not at the root

# content_dir: ../docs    # if the Markdown lies elsewhere than in content/
# edit_url: https://example.org/you/project/edit/main/content/{path}
# languages: [en, ja]     # content/ja/ then holds the translations

# The sidebar follows the folders. To spell it out instead:
# sidebar:
#   - Start here: [guide/install.md, guide/writing.md]
#   - reference
