import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const QUIET = ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking',
  '--disable-component-update', '--disable-sync'];

function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap(folder => NAMES.map(name => join(folder, name)));
  const found = process.env.CHROMIUM || onPath.find(existsSync);
  assert.ok(found, 'Chromium is not on the PATH; install it, or set CHROMIUM to its program file');
  return found;
}

/** Chromium cannot start its sandbox as root. Every other user keeps it. */
export const launch = () =>
  chromium.launch({ executablePath: findChromium(), args: QUIET, chromiumSandbox: process.getuid?.() !== 0 });

/** Opens a file and runs the steps. Returns the console's complaints, and the requests for anything but that file. */
export async function visit(browser, file, steps) {
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, offline: true });
  const troubles = [];
  page.on('console', message => ['error', 'warning'].includes(message.type()) && troubles.push(message.text()));
  page.on('pageerror', error => troubles.push(error.message));
  page.on('request', request => request.url() === url || troubles.push(`request for ${request.url()}`));
  try {
    await page.goto(url);
    await steps(page);
    return troubles;
  } finally {
    await page.close();
  }
}

/** The ids in each cluster that the graph shows. */
const shownClusters = (page, ids) =>
  page.$$eval('#graph [data-items]', (bands, all) => bands.map(band => band.dataset.items.split(' ').map(i => all[i])), ids);

export async function clickMark(page, index) {
  const box = await page.locator(`#front svg [data-choice="${index}"] > g:last-child`).boundingBox();
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
}

/** Chooses the points of a saved result in every way, and compares what the page shows with that result. */
export async function checkChoosing(page, result) {
  const ids = result.instance.nodes.map(node => node.id);
  const last = result.points.length - 1;
  assert.ok(last > 0, 'the result needs two points to choose from');
  async function expectPoint(index) {
    const clusters = result.points[index].clusters.map(cluster => cluster.items);
    assert.match(await page.textContent('#graph h2'), new RegExp(`^Point ${index + 1}:`));
    assert.deepEqual(await shownClusters(page, ids), clusters);
    assert.equal(await page.locator('#tree [data-cluster]').count(), clusters.length);
    assert.deepEqual(await page.$$eval('#make-up .items', cells => cells.map(cell => cell.textContent.split(', ').length)),
      clusters.map(items => items.length));
    assert.equal(await page.inputValue('input:checked'), String(index));
  }
  const outlines = () => page.$$eval('#graph .lines path', paths => paths.map(path => path.getAttribute('d')));

  await expectPoint(0);
  const first = await outlines();
  await clickMark(page, last);
  await expectPoint(last);
  assert.notDeepEqual(await outlines(), first, 'the drawing did not change');
  await page.keyboard.press('ArrowRight');
  await expectPoint(0);
  await page.focus('input:checked');
  await page.keyboard.press('ArrowDown');
  await expectPoint(1);
  await page.click('tr[data-choice="0"] td');
  await expectPoint(0);
  assert.deepEqual(await outlines(), first, 'the first drawing did not come back');
}
