// Makes one npm package in OUT: the launcher, or with a runtime the program that is in FOLDER.
// Usage: node scripts/pack-npm.mjs OUT VERSION [RUNTIME FOLDER]

import { execSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [out, version, runtime, folder] = process.argv.slice(2);
const checkout = fileURLToPath(new URL('..', import.meta.url));
const source = join(checkout, 'npm');
const launcher = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
const platforms = JSON.parse(readFileSync(join(source, 'platforms.json'), 'utf8'));

function launcherManifest() {
  const dependencies = Object.keys(platforms).map((each) => [`${launcher.name}-${each}`, version]);
  return { ...launcher, private: undefined, version, optionalDependencies: Object.fromEntries(dependencies) };
}

function platformManifest() {
  const { os, cpu, libc } = platforms[runtime];
  return {
    name: `${launcher.name}-${runtime}`,
    version,
    description: `The program that ${launcher.name} runs on ${runtime}.`,
    license: launcher.license,
    os: [os],
    cpu: [cpu],
    libc: libc && [libc],
    // Yarn would otherwise keep the program in a zip file, where it cannot run.
    preferUnplugged: true,
  };
}

if (runtime && !platforms[runtime]) {
  console.error(`${runtime} gets no npm package, since npm/platforms.json does not list it.`);
  process.exit();
}

const stage = mkdtempSync(join(tmpdir(), 'waymark-npm-'));
try {
  cpSync(folder ?? source, stage, { recursive: true });
  copyFileSync(join(checkout, 'LICENSE'), join(stage, 'LICENSE'));
  const manifest = runtime ? platformManifest() : launcherManifest();
  writeFileSync(join(stage, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  const packed = execSync('npm pack --silent', { cwd: stage, encoding: 'utf8' }).trim();

  // The file's name leaves out the package's, so that no doc or script has to know that.
  copyFileSync(join(stage, packed), join(out, `waymark-${version}-npm${runtime ? `-${runtime}` : ''}.tgz`));
} finally {
  rmSync(stage, { recursive: true });
}
