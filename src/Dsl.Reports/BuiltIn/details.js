// Tells what a node or an edge is, when it is pointed at, tapped, or stepped to with a key.
const MOST_DEMANDS_TOLD = 5;

const { nodes, edges } = data;
const details = document.getElementById("details");
const highlight = svgElement("path", { id: "highlight" });
svg.querySelector(".paper").after(highlight);

const amount = value =>
  value.toLocaleString("en", Math.abs(value) < 100 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 });

// Flat lists of x and y. An edge that is not drawn has none.
const lines = edges.bends.map((bends, id) =>
  bends && [...nodes.at[edges.from[id]], ...bends, ...nodes.at[edges.to[id]]]);

const demandsAt = nodes.name.map(() => []);
data.demands.forEach(demand => demand.nodes.forEach(node => demandsAt[node].push(demand)));

const isJunction = node => ["other", "junction"].includes(data.nodeStates[nodes.state[node]].key);

function hideDetails() {
  details.hidden = true;
  highlight.removeAttribute("d");
}

function showDetails(texts, point, outline, kind) {
  details.replaceChildren(...texts.map(text => element("div", {}, text)));
  details.hidden = false;
  highlight.setAttribute("d", outline);
  highlight.setAttribute("class", kind);
  details.style.left = 0;
  const [x, y] = toScreen(point);
  const { offsetWidth: width, offsetHeight: height } = details;
  details.style.left = `${clamp(x - width / 2, 4, viewport.clientWidth - width - 4)}px`;
  details.style.top = `${y > height + 22 ? y - height - 18 : y + 18}px`;
}

function describeDemand(demand, node) {
  const others = demand.nodes.filter(other => other !== node);
  const partner = others.length > 1 ? `${counted(others.length)} others` : nodes.name[others[0]];
  const stake = demand.penalty === null ? "required" : `penalty ${amount(demand.penalty)}`;
  return `${others.length ? `With ${partner} · ` : ""}${demand.outcome} (${stake})`;
}

function showNode(node) {
  const demands = demandsAt[node];
  const state = data.nodeStates[nodes.state[node]];
  const texts = demands.slice(0, MOST_DEMANDS_TOLD).map(demand => describeDemand(demand, node));
  if (demands.length > MOST_DEMANDS_TOLD) texts.push(`and ${counted(demands.length - MOST_DEMANDS_TOLD)} more`);
  if (!demands.length || state.key === "root") texts.unshift(state.caption);
  showDetails([nodes.name[node], ...texts], nodes.at[node], `M${nodes.at[node]}h.001`, "node");
}

function showEdge(id, point) {
  const { key, caption } = data.edgeStates[edges.state[id]];
  const cost = ["existing", "spare"].includes(key) ? "" : ` · cost ${amount(edges.cost[id])}`;
  const ends = `${nodes.name[edges.from[id]]} – ${nodes.name[edges.to[id]]}`;
  showDetails([ends, `Edge ${id} · ${caption}${cost}`], point, `M${lines[id]}`, "edge");
}

function distanceToLine(line, x, y) {
  let least = Infinity;
  for (let i = 2; i < line.length; i += 2) {
    const dx = line[i] - line[i - 2], dy = line[i + 1] - line[i - 1], px = x - line[i - 2], py = y - line[i - 1];
    const along = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0, 1);
    least = Math.min(least, (px - along * dx) ** 2 + (py - along * dy) ** 2);
  }
  return Math.sqrt(least);
}

function nearest(items, reach, distanceTo) {
  let best = -1;
  items.forEach((item, index) => {
    const distance = item ? distanceTo(item, index) : Infinity;
    if (distance < reach) [best, reach] = [index, distance];
  });
  return best;
}

// Trying every node and edge takes a few milliseconds at 100,000 edges, which is not worth an index.
function pointAt(event) {
  const [x, y] = toSheet(positionOf(event));
  const reach = (event.pointerType === "touch" ? 20 : 10) / pixelsPerUnit();
  const junctionsShow = svg.querySelector(".other, .junction") !== null;
  const node = nearest(nodes.at, reach, (at, index) =>
    junctionsShow || !isJunction(index) ? Math.hypot(at[0] - x, at[1] - y) : Infinity);
  if (node >= 0) return showNode(node);
  const edge = nearest(lines, reach, line => distanceToLine(line, x, y));
  if (edge >= 0) showEdge(edge, [x, y]);
  else hideDetails();
}

viewport.addEventListener("pointermove", event => pointers.size || pointAt(event));
viewport.addEventListener("pointerup", pointAt);
viewport.addEventListener("pointerleave", event => event.pointerType === "touch" || hideDetails());
viewport.addEventListener("moved", hideDetails);
viewport.addEventListener("blur", hideDetails);

// Steps through whatever is drawn, the most telling states first.
function tour(drawn, states, placeOf, show) {
  let order, at = -1;
  return step => {
    order ??= [...drawn.keys()].filter(index => drawn[index]).sort((a, b) => states[b] - states[a]);
    if (!order.length) return;
    at = step > 0 ? (at + 1) % order.length : (at > 0 ? at : order.length) - 1;
    const point = placeOf(order[at]);
    moveTo(point, middle());
    show(order[at], point);
  };
}

function midpoint(id) {
  const line = lines[id], i = 2 * Math.floor(line.length / 4);
  return [(line[i - 2] + line[i]) / 2, (line[i - 1] + line[i + 1]) / 2];
}

const stepNode = tour(nodes.at, nodes.state, node => nodes.at[node], showNode);
const stepEdge = tour(lines, edges.state, midpoint, showEdge);
Object.assign(keys, {
  n: () => stepNode(1), N: () => stepNode(-1), e: () => stepEdge(1), E: () => stepEdge(-1), Escape: hideDetails,
});
