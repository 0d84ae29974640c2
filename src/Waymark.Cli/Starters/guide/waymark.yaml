title: "%title%"
description: Old and new ways to use Kettle, with a feed that audits your code.

# Where the guide will be published. The feed's ids and links need it.
# origin: https://example.org
# base: /guide            # if it is not at the root
# languages: [en, ja]     # keys such as title_ja then translate

# Kettle is a made-up library. Put yours here, and replace the files in patterns/ and mappings/.
packages:
  - name: kettle
    label: Kettle
    ecosystem: npm        # or nuget, dotnet, pypi, go, cargo, maven, composer, gem
    real_name: "@example/kettle"
    release_url: "https://example.org/kettle/releases/{version}"
categories:
  - {id: api, label: API}
  - {id: setup, label: Setup}
frameworks:               # where readers come from
  - {id: stovetop, label: Stovetop}
