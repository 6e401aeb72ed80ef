import { afterEach, expect, it, vi } from 'vitest';
import sample from './fixtures/cooking-1.json';

async function openPage(today: string, stored: Record<string, string>) {
  vi.resetModules();
  vi.setSystemTime(`${today}T12:00`);
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => stored[key] ?? null,
    setItem: (key: string, value: string) => (stored[key] = value),
  });
  const { cooking, keepProgress, progressOf } = await import('./cooking.ts');
  return { keepProgress, of: (id: string) => progressOf(cooking.get(), id) };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('opens progress of version 1 for two days, and starts afresh after that', async () => {
  expect((await openPage('2027-03-03', { ...sample })).of('loaf')).toMatchObject({
    servings: 0.5,
    steps: ['0 Knead.'],
  });
  const later = await openPage('2027-03-04', { ...sample });
  later.keepProgress('loaf', { servings: 2 });
  expect(later.of('loaf')).toMatchObject({ servings: 2, steps: [] });
});

it('writes version 1, also over what is damaged', async () => {
  const stored = { 'larder.cooking': '{"version":1,"rec' };
  const page = await openPage('2027-03-01', stored);
  page.keepProgress('loaf', { steps: ['0 Knead.'] });
  page.keepProgress('loaf', { servings: 0.5 });
  expect(JSON.parse(stored['larder.cooking'])).toEqual(JSON.parse(sample['larder.cooking']));
});

it('leaves what a newer release wrote, and keeps the progress for the visit', async () => {
  const stored = { 'larder.cooking': '{"version":2}' };
  const page = await openPage('2027-03-01', stored);
  page.keepProgress('loaf', { servings: 2 });
  expect(page.of('loaf')?.servings).toBe(2);
  expect(stored).toEqual({ 'larder.cooking': '{"version":2}' });
});
