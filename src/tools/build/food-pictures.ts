import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import sharp from 'sharp';
import { runnerImport, type Plugin } from 'vite';
import {
  AISLE_PICTURES,
  ALL_PICTURES_FILE,
  COURSE_PICTURES,
  type LookGroup,
} from '../../domain/food-looks.ts';

const MODULE = 'virtual:food-looks';
const ICON_SET = '@iconify-json/fluent-emoji-flat/icons.json';
const COPYRIGHT = 'Copyright (c) Microsoft Corporation.';

/** Sharp on a card at three pixels a point. */
const PIXELS = 144;

/** The set's only pepper is green, and to a cook that is another food than a red one. */
const RECOLOURED: Record<string, { from: string; colours: Record<string, string> } | undefined> = {
  'red-bell-pepper': {
    from: 'bell-pepper',
    colours: { '#44911b': '#ca0b4a', '#008463': '#f8312f', '#c3ef3c': '#44911b' },
  },
  'yellow-bell-pepper': {
    from: 'bell-pepper',
    colours: { '#44911b': '#ff9f2d', '#008463': '#ffc83d', '#c3ef3c': '#44911b' },
  },
};

interface IconSet {
  width: number;
  height: number;
  icons: Record<string, { body: string } | undefined>;
}

interface Pictures {
  groups: LookGroup[];
  /** Named after its content, so that it can be cached for ever. */
  folder: string;
  files: Map<string, Buffer>;
}

/** Through Vite, since the tables are imported as text, which a configuration file cannot do. */
async function readLooks(root: string): Promise<LookGroup[]> {
  const path = join(root, 'src/ingredients/pictures/bundled-looks.ts');
  return (await runnerImport<{ lookGroups: LookGroup[] }>(path)).module.lookGroups;
}

/** As pixels, since a browser reads and paints a vector picture on the page's own thread. */
function draw(name: string, { width, height, icons }: IconSet): Promise<Buffer> {
  const { from = name, colours = {} } = RECOLOURED[name] ?? {};
  const body = icons[from]?.body.replace(/#\w{6}/g, (colour) => colours[colour] ?? colour);
  if (!body) throw new Error(`"${name}" is not a picture in ${ICON_SET}.`);
  const size = `width="${PIXELS}" height="${PIXELS}" viewBox="0 0 ${width} ${height}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${body}</svg>`;
  return sharp(Buffer.from(svg)).webp({ quality: 80, alphaQuality: 70, smartSubsample: true }).toBuffer();
}

/** The pictures that the app can show, and no other. */
export async function readPictures(root: string): Promise<Pictures> {
  const iconSet: IconSet = createRequire(join(root, 'package.json'))(ICON_SET);
  const groups = await readLooks(root);
  const used = [
    ...groups.flatMap(([{ picture, served = picture }]) => [picture, served]),
    ...Object.values(AISLE_PICTURES),
    ...Object.values(COURSE_PICTURES),
  ];
  const files = new Map<string, Buffer>();
  for (const name of new Set(used)) files.set(`${name}.webp`, await draw(name, iconSet));
  const inBase64 = [...files].map(([name, bytes]) => [name, bytes.toString('base64')]);
  files.set(ALL_PICTURES_FILE, Buffer.from(JSON.stringify(Object.fromEntries(inBase64))));
  // The set has the same licence as Larder, and its package carries no copy.
  const licence = readFileSync(join(root, 'LICENSE'), 'utf8').replace(/^Copyright.*$/m, COPYRIGHT);
  files.set(
    'LICENSE.txt',
    Buffer.from(`Fluent Emoji, https://github.com/microsoft/fluentui-emoji\n\n${licence}`),
  );
  const hash = createHash('sha256')
    .update(Buffer.concat([...files.values()]))
    .digest('hex');
  return { groups, folder: `assets/food-${hash.slice(0, 8)}/`, files };
}

/** Works out each food's picture when the app is built, so that a card needs no vocabulary, and ships the pictures. */
export function foodPictures(): Plugin {
  let pictures: Pictures;
  return {
    name: 'larder:food-pictures',
    async configResolved({ root }) {
      pictures = await readPictures(root);
    },
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const { folder, groups } = pictures;
      return `export const folder = './${folder}'; export const groups = ${JSON.stringify(groups)};`;
    },
    generateBundle() {
      for (const [name, source] of pictures.files)
        this.emitFile({ type: 'asset', fileName: pictures.folder + name, source });
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${pictures.folder}`, ({ url = '' }, response, next) => {
        const picture = pictures.files.get(url.slice(1));
        if (picture === undefined) next();
        else response.setHeader('Content-Type', 'image/webp').end(picture);
      });
    },
  };
}
