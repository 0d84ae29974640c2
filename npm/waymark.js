#!/usr/bin/env node
// Runs the program from this platform's package, which the package manager chose among the optional dependencies.
'use strict';

const { spawn } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { constants } = require('node:os');
const { dirname, join } = require('node:path');
const launcher = /** @type {{ name: string, version?: string }} */ (require('./package.json'));
const platforms = require('./platforms.json');

/** @typedef {{ os: string, cpu: string, libc?: string }} Platform */

const COULD_NOT_RUN = 2;
const isWindows = process.platform === 'win32';

/**
 * @param {string} cause
 * @param {...string} remedy
 * @returns {never}
 */
function fail(cause, ...remedy) {
  console.error([`error: ${cause}`, ...remedy].join('\n  '));
  process.exit(COULD_NOT_RUN);
}

/** The C library that Node itself has loaded. A machine may have both installed. */
function libc() {
  try {
    return readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-') ? 'musl' : 'glibc';
  } catch {
    const report = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
    return report.header.glibcVersionRuntime ? 'glibc' : 'musl';
  }
}

/** @param {Platform} platform */
function describe({ os, cpu, libc }) {
  return libc ? `${os} ${cpu} (${libc})` : `${os} ${cpu}`;
}

/** .NET's name for this platform, such as linux-x64. */
function findRuntime() {
  const here = describe({ os: process.platform, cpu: process.arch, libc: process.platform === 'linux' ? libc() : '' });
  const found = Object.entries(platforms).find(([, platform]) => describe(platform) === here);
  if (!found) {
    fail(
      `Waymark has no program for ${here}.`,
      `It has one for ${Object.values(platforms).map(describe).join(', ')}.`,
      "Wherever .NET 10 runs, install it as a .NET tool: see docs/install.md in Waymark's source.",
    );
  }

  return found[0];
}

/** @param {string} name */
function findManifest(name) {
  try {
    return require.resolve(`${name}/package.json`);
  } catch {
    return fail(
      `The package ${name}, which holds Waymark's program for this platform, is not installed.`,
      `It is an optional dependency of ${launcher.name}. Install again without --omit=optional or --no-optional.`,
      'If node_modules or the lock file came from another platform, remove it first.',
      "If you install from files, name this platform's file beside the launcher's.",
    );
  }
}

function findProgram() {
  const name = `${launcher.name}-${findRuntime()}`;
  const manifest = findManifest(name);
  const { version } = require(manifest);
  if (version !== launcher.version) {
    fail(`${name} is at ${version}, and ${launcher.name} at ${launcher.version}.`, 'Install both at the same version.');
  }

  return join(dirname(manifest), isWindows ? 'waymark.exe' : 'waymark');
}

/**
 * Keeps the launcher alive until the program has stopped in its own way.
 * @param {(signal: NodeJS.Signals) => void} send
 */
function passOnSignals(send) {
  if (isWindows) {
    // The console tells the program too, and a signal sent from here would end it at once.
    process.on('SIGINT', () => {});
    process.on('SIGBREAK', () => {});
    return;
  }

  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'])) {
    process.on(signal, send);
  }
}

/**
 * Ends as the program did, so that a shell or a supervisor sees the same.
 * @param {number | null} code
 * @param {NodeJS.Signals | null} signal
 */
function endAlike(code, signal) {
  if (!signal) {
    process.exit(code);
  }

  // The code stands if this is a signal that Node ignores.
  process.exitCode = 128 + constants.signals[signal];
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

const program = findProgram();
passOnSignals((signal) => child.kill(signal));
const child = spawn(program, process.argv.slice(2), { stdio: 'inherit' });
child.on('exit', endAlike);
child.on('error', (fault) =>
  fail(
    `Waymark's program did not start: ${fault.message}`,
    'Check that the file is there and that programs may run from its folder, or install again.',
  ),
);
