'use strict';

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
const inDrawing = (svg, event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Zooms one drawing. Marks grow until they have their full size; after that only the distances do. */
class Viewport {
  constructor(frame) {
    this.frame = frame;
    this.svg = frame.querySelector('svg');
    this.width = this.svg.viewBox.baseVal.width;
    this.height = this.svg.viewBox.baseVal.height;
    this.markSize = Number(frame.dataset.markSize);
    this.zoom = 1;
    this.shrink = 1;
    this.centre = { x: this.width / 2, y: this.height / 2 };
    frame.addEventListener('keydown', event => this.onKey(event));
    frame.addEventListener('wheel', event => this.onWheel(event), { passive: false });
    this.svg.addEventListener('dblclick', event => this.zoomBy(2, inDrawing(this.svg, event)));
    this.svg.addEventListener('pointerdown', event => this.onPress(event));
    this.svg.addEventListener('pointermove', event => this.onDrag(event));
    this.svg.addEventListener('click', event => this.dragged && event.stopPropagation());
    all('[data-zoom]', frame).forEach(button => button.addEventListener('click', () => this.command(button.dataset.zoom)));
  }

  command(key) {
    const factor = { '+': 1.6, '=': 1.6, '-': 1 / 1.6, 0: 1 / this.zoom }[key];
    if (factor) this.zoomBy(factor, this.centre);
    return Boolean(factor);
  }

  onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = this.zoom > 1 && ARROWS[event.key];
    if (arrow) {
      const step = 80 / this.zoom;
      this.show(this.centre.x + arrow[0] * step, this.centre.y + arrow[1] * step, this.zoom);
    }
    if (arrow || this.command(event.key)) event.preventDefault();
  }

  // The bare wheel is left to scroll the page. A pinch on a touchpad arrives with Ctrl set.
  onWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoomBy(Math.exp(-clamp(event.deltaY, -40, 40) / 100), inDrawing(this.svg, event));
  }

  onPress(event) {
    this.grip = inDrawing(this.svg, event);
    this.dragged = false;
  }

  onDrag(event) {
    if (event.buttons !== 1 || !this.grip || this.zoom === 1) return;
    const now = inDrawing(this.svg, event);
    const [dx, dy] = [this.grip.x - now.x, this.grip.y - now.y];
    this.dragged ||= Math.hypot(dx, dy) * this.zoom > 4;
    if (this.dragged) {
      this.svg.setPointerCapture(event.pointerId);
      this.show(this.centre.x + dx, this.centre.y + dy, this.zoom);
    }
  }

  zoomBy(factor, fixed) {
    const wanted = Math.min(this.zoom * factor, 16 / this.markSize);
    const zoom = wanted < 1.001 ? 1 : wanted;
    const keep = this.zoom / zoom;
    this.show(fixed.x + (this.centre.x - fixed.x) * keep, fixed.y + (this.centre.y - fixed.y) * keep, zoom);
  }

  /** Brings an element to the middle, and zooms in on it if the marks are too small to read. */
  reveal(element) {
    const box = element.getBoundingClientRect();
    const middle = inDrawing(this.svg, { clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 });
    const whole = this.svg.getBoundingClientRect();
    const fitting = 0.8 * this.zoom * Math.min(whole.width / box.width, whole.height / box.height);
    const wanted = this.svg.querySelector('.fine') ? 2.2 : 0.7;
    const readable = Math.max(this.zoom, wanted / this.markSize);
    this.show(middle.x, middle.y, Math.max(1, Math.min(readable, fitting)));
  }

  show(x, y, zoom) {
    const [width, height] = [this.width / zoom, this.height / zoom];
    this.zoom = zoom;
    this.centre = { x: clamp(x, width / 2, this.width - width / 2), y: clamp(y, height / 2, this.height - height / 2) };
    this.svg.setAttribute('viewBox', `${this.centre.x - width / 2} ${this.centre.y - height / 2} ${width} ${height}`);
    this.frame.classList.toggle('zoomed', zoom > 1);
    this.frame.classList.toggle('near', zoom > 1 && zoom * this.markSize >= 1.1);
    const shrink = Math.min(1, 1.1 / (zoom * this.markSize));
    if (shrink !== this.shrink) {
      this.shrink = shrink;
      this.resizeMarks();
    }
  }

  resizeMarks() {
    this.svg.style.setProperty('--shrink', this.shrink);
    for (const line of all('.lines path', this.svg)) {
      line.style.strokeWidth = line.getAttribute('stroke-width') * this.shrink;
    }
  }
}

const radios = all('input[name=choice]');
const viewports = {};
let chosen = 0;

function attachViewport(id) {
  const frame = document.querySelector(`#${id} .zoomable`);
  if (frame) viewports[id] = new Viewport(frame);
}

/** Scrolls a table's own box, and never the page. */
function scrollToRow(row) {
  const box = row.closest('.scroll');
  const place = row.getBoundingClientRect();
  const above = place.top - box.querySelector('thead').getBoundingClientRect().bottom;
  const below = place.bottom - box.getBoundingClientRect().bottom;
  box.scrollTop += above < 0 ? above : Math.max(0, below);
}

function choose(index) {
  if (index !== chosen) {
    const parts = document.getElementById(`choice-${index}`).content.cloneNode(true);
    all('[data-part]', parts).forEach(part => document.querySelector(`[data-part="${part.dataset.part}"]`).replaceWith(part));
    chosen = index;
    document.body.classList.remove('singled');
    viewports.graph.resizeMarks();
    attachViewport('tree');
  }
  radios[index].checked = true;
  for (const element of all('[data-choice]')) {
    const isChosen = Number(element.dataset.choice) === index;
    element.classList.toggle('chosen', isChosen);
    element.querySelector('.ring')?.setAttribute('visibility', isChosen ? 'visible' : 'hidden');
  }
  scrollToRow(radios[index].closest('tr'));
}

/** Picks one cluster out in the graph, the tree and the table; without a name, it shows all alike again. */
function singleOut(name, source) {
  document.body.classList.toggle('singled', Boolean(name));
  all('[data-cluster]').forEach(element => element.classList.toggle('chosen', element.dataset.cluster === name));
  if (!name) return;
  scrollToRow(document.querySelector('#make-up .chosen'));
  for (const [id, viewport] of Object.entries(viewports)) {
    if (id !== source) viewport.reveal(viewport.svg.querySelector('.chosen'));
  }
}

/** Marks are small, so a click near one counts. Repeated clicks go through those that coincide. */
function choiceNear(svg, event) {
  const click = inDrawing(svg, event);
  const hits = all('.ring circle', svg)
    .map(ring => ({
      index: Number(ring.closest('[data-choice]').dataset.choice),
      distance: Math.hypot(ring.cx.baseVal.value - click.x, ring.cy.baseVal.value - click.y),
    }))
    .filter(hit => hit.distance < 16)
    .sort((a, b) => a.distance - b.distance || a.index - b.index);
  const nearest = hits.filter(hit => hit.distance === hits[0].distance).map(hit => hit.index);
  return nearest.find(index => nearest.includes(chosen) && index > chosen) ?? nearest[0];
}

function clusterAt(target) {
  const item = target.closest('[data-item]');
  const holder = item ? document.querySelector(`[data-items~="${item.dataset.item}"]`) : target.closest('[data-cluster]');
  return holder?.classList.contains('chosen') ? undefined : holder?.dataset.cluster;
}

document.addEventListener('click', event => {
  const target = event.target;
  const plot = target.closest('#front svg');
  const choice = (plot ? choiceNear(plot, event) : undefined) ?? target.closest('[data-choice]')?.dataset.choice;
  if (choice !== undefined) {
    choose(Number(choice));
  } else if (target.closest('.zoomable > svg, tr[data-cluster]')) {
    singleOut(clusterAt(target), target.closest('section').id);
  }
});

document.addEventListener('keydown', event => {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const step = ARROWS[event.key]?.[0];
  if (event.key === 'Escape') {
    singleOut();
  } else if (step && radios.length > 1 && !event.target.matches('input, .scroll')) {
    event.preventDefault();
    choose((chosen + step + radios.length) % radios.length);
  }
});

radios.forEach(radio => radio.addEventListener('change', () => choose(Number(radio.value))));
attachViewport('graph');
attachViewport('tree');
if (radios.length > 0) choose(0);
