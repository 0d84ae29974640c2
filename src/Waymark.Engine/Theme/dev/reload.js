// Under `waymark dev`: reloads the page when the site changes, and shows its faults and broken links over the page.

/** @typedef {{ place: string, cause: string, remedy: string | null }} Fault */

const version = document.querySelector('[data-waymark-version]')?.getAttribute('data-waymark-version');

/** @type {EventSource | undefined} */
let events;

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

const styles = () => Object.assign(document.createElement('link'), { rel: 'stylesheet', href: new URL('overlay.css', import.meta.url).href });

/** @param {Fault} fault */
const describe = (fault) => element('div', 'fault', element('code', '', fault.place), element('p', '', fault.cause), element('p', 'remedy', fault.remedy ?? ''));

/**
 * Warnings start folded, since a site may have some for a long while.
 * @param {Fault[]} warnings
 */
function showWarnings(warnings) {
  document.getElementById('waymark-warnings')?.remove();
  if (warnings.length === 0) return;
  const count = element('summary', '', warnings.length === 1 ? 'A build would give a warning' : `A build would give ${warnings.length} warnings`);
  const panel = element('aside', '', styles(), element('details', '', count, ...warnings.map(describe)));
  document.documentElement.append(Object.assign(panel, { id: 'waymark-warnings', ariaLabel: 'Warnings' }));
}

/** @param {Fault[]} faults */
function show(faults) {
  document.getElementById('waymark-overlay')?.remove();
  if (faults.length === 0) return;

  const close = element('button', '', 'Hide');
  const overlay = element(
    'section',
    '',
    styles(),
    element('header', '', element('h2', '', faults.length === 1 ? 'The site has a fault' : `The site has ${faults.length} faults`), close),
    ...faults.map(describe),
  );
  overlay.id = 'waymark-overlay';
  overlay.role = 'alert';
  close.addEventListener('click', () => overlay.remove());

  // Outside the body, it outlasts a navigation in place.
  document.documentElement.append(overlay);
}

// Browsers allow six connections to a host, so a hidden tab gives its own up.
function listen() {
  events?.close();
  if (document.hidden) return;

  events = new EventSource(new URL('events', import.meta.url));
  events.addEventListener('message', (message) => {
    /** @type {{ version: string, faults: Fault[], warnings: Fault[] }} */
    const status = JSON.parse(message.data);
    if (status.version !== version) return location.reload();
    show(status.faults);
    showWarnings(status.faults.length === 0 ? status.warnings : []);
  });
}

document.addEventListener('visibilitychange', listen);
listen();
