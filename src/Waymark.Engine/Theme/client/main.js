// The `waymark` object. After a change in this folder, `npm run bundle` makes the script that pages load.

import { addAnnouncer } from './arrival.js';
import { entry } from './entries.js';
import { watchForms } from './forms.js';
import { invalidate, markInvalid } from './invalidation.js';
import { watchLinks } from './links.js';
import { everything, invalidationOf } from './loads.js';
import { isFragment, mayNavigate, navigate, shownFacts, trip } from './navigation.js';
import { preload } from './preloads.js';
import { command, query, watch } from './remote.js';
import { site, toUrl } from './site.js';
import { changeState, replaceFragment, watchHistory } from './traversal.js';

window.waymark = {
  base: site.base,
  get page() {
    const { route, params, status } = shownFacts;
    return { url: new URL(location.href), route, params, status, state: entry.state };
  },
  get navigating() {
    return trip?.detail ?? null;
  },
  async goto(address, options = {}) {
    const url = toUrl(address);
    if (isFragment(url) && !options.invalidateAll && !options.invalidate && !options.state) {
      if (options.replace) replaceFragment(url);
      else location.assign(url);
      return true;
    }

    if (!mayNavigate('goto', url)) return false;
    if (options.invalidateAll) markInvalid(everything);
    for (const dependency of options.invalidate ?? []) markInvalid(invalidationOf(dependency));
    return navigate(url, { ...options, type: 'goto' });
  },
  preload: async (url) => preload(toUrl(url)),
  invalidate: (dependency) => invalidate(invalidationOf(dependency)),
  invalidateAll: () => invalidate(),
  pushState: (url, state) => changeState(url, state, false),
  replaceState: (url, state) => changeState(url, state, true),
  query,
  watch,
  command,
};

addAnnouncer();
watchHistory();
watchLinks();
watchForms();
