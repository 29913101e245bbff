import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { checkChoosing, clickMark, launch, visit } from './browser.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const out = join(root, 'target', 'browser');
rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });
const browser = await launch();
after(() => browser.close());

/** Has Espalier write a page, runs the steps on it, and leaves a screenshot beside it. */
async function withReport(name, command, steps) {
  const file = extension => join(out, `${name}.${extension}`);
  const run = spawnSync(process.env.ESPALIER || join(root, 'espalier'),
    [...command, '--quiet', '-o', file('html'), '-o', file('json')], { cwd: root, encoding: 'utf8' });
  assert.ok([0, 3].includes(run.status), `espalier ended with ${run.status}: ${run.error ?? run.stderr}`);
  const troubles = await visit(browser, file('html'), async page => {
    await steps(page, JSON.parse(readFileSync(file('json'), 'utf8')));
    await page.screenshot({ path: file('png'), fullPage: true });
  });
  assert.deepEqual(troubles, []);
}

const viewBox = async page => (await page.getAttribute('#graph .zoomable > svg', 'viewBox')).split(' ').map(Number);

test("the paper's example: choosing a point, and picking out a cluster", () =>
  withReport('levin-19', ['solve', 'instances/levin-19.json'], async (page, result) => {
    await checkChoosing(page, result);
    await page.click('#graph [data-item="0"] path');
    assert.match(await page.textContent('#make-up .chosen .items'), /\ba1\b/);
    assert.equal(await page.locator('#tree .chosen').count(), 1);
    await page.keyboard.press('Escape');
    assert.equal(await page.locator('[data-cluster].chosen').count(), 0);
  }));

test('960 items: choosing a point, zooming, and finding a cluster by keyboard', () =>
  withReport('gabriel-960', ['heuristic', 'instances/gabriel-960-abc.json', '--objectives', 'balance-sum,links'], async (page, result) => {
    await checkChoosing(page, result);
    const whole = await viewBox(page);
    const name = page.locator('#graph [data-item="0"] text');
    assert.ok(await name.isHidden());

    await page.locator('#make-up [data-cluster="200"] button').press('Enter');
    const zoomed = await viewBox(page);
    assert.ok(zoomed[2] < whole[2] / 1.5);
    assert.ok(await name.isVisible());
    await page.locator('#graph .zoomable').screenshot({ path: join(out, 'gabriel-960-zoomed.png') });

    await page.locator('#graph .zoomable').press(zoomed[0] > 0 ? 'ArrowLeft' : 'ArrowRight');
    const stepped = await viewBox(page);
    assert.notEqual(stepped[0], zoomed[0]);
    assert.equal(await page.inputValue('input:checked'), '0');

    const frame = await page.locator('#graph .zoomable').boundingBox();
    await page.mouse.move(frame.x + 300, frame.y + 300);
    await page.mouse.down();
    await page.mouse.move(frame.x + 300, frame.y + (stepped[1] > 0 ? 360 : 240), { steps: 3 });
    await page.mouse.up();
    assert.notEqual((await viewBox(page))[1], stepped[1]);
    assert.equal(await page.getAttribute('#make-up .chosen', 'data-cluster'), '200');

    await page.click('#graph [data-zoom="0"]');
    assert.deepEqual(await viewBox(page), whole);
    await page.keyboard.press('Escape');
  }));

test("a gap study: a heuristic's solution can be chosen, even where it lies on a point", () =>
  withReport('gap', ['gap', 'instances/levin-19.json'], async page => {
    const titles = new Set();
    for (let click = 0; click < await page.locator('input').count(); click++) {
      await clickMark(page, 1);
      titles.add(await page.textContent('#graph h2'));
    }
    assert.ok(titles.has('Point 2: balance = 2, degree:3 = 0 (proven)'), [...titles].join('\n'));
    assert.ok(titles.has('span-leaf: balance = 2, degree:3 = 0 (on the front)'), [...titles].join('\n'));
  }));

test('an infeasible model shows the bare graph', () =>
  withReport('infeasible', ['solve', 'instances/levin-19.json', '--require', 'balance<=0'], async page => {
    await page.click('#graph [data-item="0"] path');
    await page.keyboard.press('ArrowRight');
    assert.match(await page.textContent('h1'), /^Infeasible/);
    assert.equal(await page.locator('[data-item]').count(), 19);
  }));

test('ids that look like markup stay text', () => {
  const ids = ['</script><b>', '</template><!--', '"><img src=x onerror=console.error(1)>', 'bell\u0007'];
  const instance = join(out, 'odd-ids-instance.json');
  writeFileSync(instance, JSON.stringify({
    nodes: ids.map((id, i) => ({ id, type: ids[i % 2] })),
    edges: [1, 9, 2].map((weight, i) => ({ source: ids[i], target: ids[i + 1], weight })),
  }));
  return withReport('odd-ids', ['solve', instance, '--clusters', '2', '--objectives', 'balance,links'], async (page, result) => {
    await checkChoosing(page, result);
    assert.equal(await page.locator('b, img').count(), 0);
    assert.deepEqual((await page.locator('#make-up .items').allTextContents()).sort(),
      [`${ids[2]}, bell\\u0007`, `${ids[0]}, ${ids[1]}`]);
  });
});

test('a page that logs an error or asks for a file is noticed', async () => {
  const file = join(out, 'faulty.html');
  writeFileSync(file, '<img src="absent.png"><script>console.error("complaint")</script>');
  const troubles = await visit(browser, file, async () => {});
  assert.ok(troubles.includes('complaint'));
  assert.ok(troubles.some(trouble => /^request for .*absent\.png$/.test(trouble)));
});

test('a map: its polygons are filled by cluster, and a click on one picks the cluster out', () =>
  withReport('map', ['solve', 'src/test/resources/files/zones.geojson', '--item-weight', 'pop', '--clusters', '2..3',
    '--objectives', 'clusters,weight-spread'], async (page, result) => {
    await checkChoosing(page, result);
    const areas = page.locator('#graph .area');
    assert.equal(new Set(await areas.evaluateAll(all => all.map(area => getComputedStyle(area).fill))).size, await areas.count());
    await areas.first().click({ position: { x: 20, y: 20 } });
    assert.equal(await page.locator('#graph .chosen > .area').count(), 1);
  }));
