import { aReport, MARKUP } from '../web/factories';
import { DARK_PHONE, DESKTOP, openReport } from './browser';

const data = aReport({ written: MARKUP });

test.each([
  ['a desktop', DESKTOP],
  ['a phone', DARK_PHONE],
])("%s shows a product's neighbours as a picture and a list that leads on", async (_, device) => {
  const { page, go, problems } = await openReport(data, device);
  await go('products?open=P0');
  const picture = page.getByRole('img', { name: 'its 3 closest products' });

  expect(await picture.locator('line').count()).toBe(3);
  expect(await picture.locator('.elsewhere .no-shared-reviewer').count()).toBe(1);
  expect(await page.locator('.similar ol').innerText()).toContain(`Lid ${MARKUP}`);
  expect(await problems()).toEqual([]);

  await page.locator('.similar').getByRole('link').click();
  await page.getByRole('heading', { level: 1, name: 'Product 1' }).waitFor();
  await page.getByText('No product shares reviewers or words').waitFor();
});

test('a product whose neighbours were left out says where to find them', async () => {
  const { page, go } = await openReport({ ...data, neighbours: [] });
  await go('products?open=P0');

  expect(await page.locator('main').innerText()).toContain('"reviewops similar" lists them');
});
