// Pan and zoom. During a gesture the drawn picture is moved as a whole, and it is drawn again once the hand rests.
const MOST_ZOOM = 200;
const REST_MILLISECONDS = 120;
const MOST_EDGES_TO_REDRAW_AT_ONCE = 5000;

const data = JSON.parse(document.getElementById("map-data").textContent);
const viewport = document.getElementById("viewport");
const sheet = document.getElementById("sheet");
const svg = sheet.firstElementChild;
const { width: sheetWidth, height: sheetHeight } = svg.viewBox.baseVal;
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

let view = { x: 0, y: 0, zoom: 1 };
let drawnView = view;
let restTimer;

const pixelsPerUnit = () => viewport.clientWidth / sheetWidth * view.zoom;
const toSheet = ([x, y]) => [view.x + x / pixelsPerUnit(), view.y + y / pixelsPerUnit()];
const toScreen = ([x, y]) => [(x - view.x) * pixelsPerUnit(), (y - view.y) * pixelsPerUnit()];
const middle = () => [viewport.clientWidth / 2, viewport.clientHeight / 2];

function positionOf(event) {
  const box = viewport.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

function svgElement(tag, attributes) {
  const made = document.createElementNS(svg.namespaceURI, tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  return made;
}

function drawScaleBar() {
  const metresAcross = data.metresPerUnit * sheetWidth / view.zoom;
  const power = 10 ** Math.floor(Math.log10(metresAcross / 6));
  const metres = [5, 2, 1].map(step => step * power).find(length => length <= metresAcross / 6);
  const bar = document.getElementById("scale");
  bar.textContent = metres < 1000 ? `${counted(metres)} m` : `${counted(metres / 1000)} km`;
  bar.style.width = `${100 * metres / metresAcross}%`;
  bar.hidden = false;
}

function redraw(scale = pixelsPerUnit()) {
  drawnView = view;
  sheet.style.transform = "";
  svg.setAttribute("viewBox", `${view.x} ${view.y} ${sheetWidth / view.zoom} ${sheetHeight / view.zoom}`);
  if (data.metresPerUnit) drawScaleBar();
  const crowding = svg.dataset.crowding / scale ** 2;
  svg.classList.toggle("crowded", crowding > 2500);
  svg.classList.toggle("dense", crowding > 150 && crowding <= 2500);
  for (const labels of svg.querySelectorAll(".labels")) {
    labels.style.display = scale >= labels.dataset.zoom * 0.9 ? "inline" : "none";
    labels.style.fontSize = `${12 / scale}px`;
  }
}

// Puts a point of the sheet under a point of the screen.
function moveTo([x, y], [screenX, screenY], wantedZoom = view.zoom) {
  const zoom = clamp(wantedZoom, 1, MOST_ZOOM);
  const scale = viewport.clientWidth / sheetWidth * zoom;
  view = {
    x: clamp(x - screenX / scale, 0, sheetWidth * (1 - 1 / zoom)),
    y: clamp(y - screenY / scale, 0, sheetHeight * (1 - 1 / zoom)),
    zoom,
  };
  viewport.classList.toggle("zoomed", zoom > 1);
  viewport.dispatchEvent(new Event("moved"));
  if (data.edges.from.length <= MOST_EDGES_TO_REDRAW_AT_ONCE) return redraw();

  const [left, top] = toScreen([drawnView.x, drawnView.y]);
  sheet.style.transform = `translate(${left}px, ${top}px) scale(${zoom / drawnView.zoom})`;
  clearTimeout(restTimer);
  restTimer = setTimeout(() => redraw(), REST_MILLISECONDS);
}

const zoomBy = (factor, about = middle()) => moveTo(toSheet(about), about, view.zoom * factor);
const panBy = (x, y) => moveTo(toSheet([x, y]), [0, 0]);

// One pointer drags, and two pinch.
const pointers = new Map();

function grip() {
  const [a, b = a] = pointers.values();
  return { centre: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], spread: Math.hypot(a[0] - b[0], a[1] - b[1]) };
}

viewport.addEventListener("pointerdown", event => {
  if (event.button !== 0) return;
  viewport.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, positionOf(event));
});
viewport.addEventListener("pointermove", event => {
  if (!pointers.has(event.pointerId)) return;
  const before = grip();
  pointers.set(event.pointerId, positionOf(event));
  const after = grip();
  moveTo(toSheet(before.centre), after.centre, view.zoom * (before.spread ? after.spread / before.spread : 1));
});
for (const type of ["pointerup", "pointercancel"])
  viewport.addEventListener(type, event => pointers.delete(event.pointerId));
viewport.addEventListener("dblclick", event => zoomBy(2, positionOf(event)));

// A plain wheel scrolls the page, until the reader has clicked on the map.
viewport.addEventListener("wheel", event => {
  if (!event.ctrlKey && !event.metaKey && document.activeElement !== viewport) return;
  event.preventDefault();
  zoomBy(2 ** -clamp(event.deltaY / (event.deltaMode ? 3 : 100), -0.5, 0.5), positionOf(event));
}, { passive: false });

const keys = {
  "+": () => zoomBy(2), "=": () => zoomBy(2), "-": () => zoomBy(0.5), "0": () => zoomBy(0),
  ArrowLeft: () => panBy(-80, 0), ArrowRight: () => panBy(80, 0),
  ArrowUp: () => panBy(0, -80), ArrowDown: () => panBy(0, 80),
};
viewport.addEventListener("keydown", event => {
  if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  keys[event.key]();
});
document.getElementById("zoom-in").onclick = keys["+"];
document.getElementById("zoom-out").onclick = keys["-"];
document.getElementById("zoom-fit").onclick = keys["0"];

// The window's size says nothing of the paper's.
addEventListener("beforeprint", () => redraw(0.9 * view.zoom));
addEventListener("afterprint", () => redraw());
new ResizeObserver(() => viewport.clientWidth && redraw()).observe(viewport);
