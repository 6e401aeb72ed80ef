import { answerWith, failWith } from './support/gate.ts';
import { startLoopbackServer } from './support/loopback-server.ts';
import { expect, test as base } from './support/test.ts';

const PAGE = `<!doctype html><meta charset="utf-8"><title>Oat biscuits | A blog</title><h1>Oat biscuits</h1><p>Makes 24 biscuits</p>
  <h2>Ingredients</h2><ul><li>200 g oats<li>100 g butter<li>1 tbsp salt</ul><h2>Method</h2><p>Rub together, cut out and bake.</p>`;

const test = base.extend<{ blog: string }>({
  async blog({}, run) {
    const headers = { 'Content-Type': 'text/html', 'Cross-Origin-Opener-Policy': 'same-origin' };
    const { url, stop } = await startLoopbackServer((_, response) =>
      response.writeHead(200, headers).end(PAGE),
    );
    await run(url);
    await stop();
  },
});

test('a shared link is read, corrected and kept', async ({ page, cook, blog, gate }) => {
  // The real server fetches nothing on loopback, so its reply for this page is given in its place.
  const recipe = {
    larder: 1,
    id: 'x',
    name: 'Oat biscuits',
    url: blog,
    ingredients: ['200 g oats', '1 tbsp salt'],
  };
  gate.break(/from-link/, answerWith(JSON.stringify({ recipes: [recipe], problems: [] })));
  const manifest = await (await page.request.get('./manifest.webmanifest')).json();
  await page.goto(`./?${manifest.share_target.params.text}=${encodeURIComponent(`Try these! ${blog}`)}`);
  await expect(page.getByLabel('Link to a recipe')).toHaveValue(blog);
  expect(gate.seen.filter((path) => path.includes('from-link'))).toEqual([]);

  await cook.button('Read').click();
  await expect(page.getByRole('heading', { name: 'Check what was read' })).toBeFocused();
  await page.getByLabel('Ingredients', { exact: true }).fill('200 g oats\n50 g walnuts');
  await cook.button('Keep this recipe').click();
  await expect(cook.status).toContainText('Added 1 recipe.');
  await cook.link('Search my recipes').click();
  await cook.pick('walnut');
  await expect(cook.titles).toHaveText(['Oat biscuits']);
});

test('a page that the server may not fetch comes in by the bookmarklet', async ({ page, cook, blog }) => {
  await page.goto('./?view=my-recipes');
  await page.getByLabel('Link to a recipe').fill(blog);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('not on the public web');
  const bookmark = await cook.link('Send to Larder').getAttribute('href');

  await page.goto(blog);
  await page.evaluate((address) => void (location.href = address), bookmark!);
  await expect(page.getByLabel('Ingredients', { exact: true })).toHaveValue(
    '200 g oats\n100 g butter\n1 tbsp salt',
  );
  await expect(page).toHaveURL(/\?view=my-recipes$/);
  await cook.button('Keep this recipe').click();
  await cook.link('Oat biscuits').click();
  const stepper = page.getByRole('group', { name: 'Servings of Oat biscuits' });
  await expect(stepper).toHaveText('24 biscuits');
  await cook.button('More servings').click();
  await expect(stepper).toHaveText('2 × 24 biscuits');
  await expect(page.getByText('400 g oats')).toBeVisible();
});

test('a site with no such route, and a page that arrives cut short, each say so', async ({
  page,
  cook,
  blog,
  gate,
}) => {
  gate.break(/from-link/, failWith(405));
  await page.goto('./?view=my-recipes#page:H4sI');
  await expect(page.getByRole('alert')).toContainText('did not arrive whole');
  await page.getByLabel('Link to a recipe').fill(blog);
  await cook.button('Read').click();
  await expect(page.getByRole('alert')).toContainText('does not fetch');
  await expect(cook.link('Send to Larder')).toBeVisible();
});
