import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, pnpm, PUBLIC_PACKAGES } from './workspace.js';

/** Builds and packs the public packages. Gives each with the path of its tarball. */
export async function packAll(destination) {
  await build();
  mkdirSync(destination, { recursive: true });
  const packed = [];
  for (const each of PUBLIC_PACKAGES) {
    removeOrphans(each.directory);
    // Its prepack script would only build it again.
    await pnpm(each.directory, 'pack', '--config.ignore-scripts=true', '--pack-destination', destination);
    packed.push({ ...each, tarball: join(destination, `mvc-${each.folder}-${each.manifest.version}.tgz`) });
  }
  return packed;
}

/** The compiler leaves behind the output of a source that has been renamed or deleted. */
function removeOrphans(directory) {
  for (const file of readdirSync(join(directory, 'dist'), { recursive: true })) {
    if (file.startsWith('bundle')) continue;
    const source = file.replace(/\.(js|js\.map|d\.ts|d\.ts\.map)$/, '.ts');
    if (source !== file && !existsSync(join(directory, 'src', source))) rmSync(join(directory, 'dist', file));
  }
}
