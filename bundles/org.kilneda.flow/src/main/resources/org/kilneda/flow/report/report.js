// Zooms and pans the map, and switches its layers. Names reach the page through textContent alone.
(() => {
  const map = document.getElementById("map");
  const { x, y, width, height } = map.viewBox.baseVal;
  const whole = { x, y, width, height };
  const columns = Number(map.dataset.columns);
  const tile = width / columns;
  const rows = Math.round(height / tile);
  let view = whole;

  const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
  const pointOf = (event) =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(map.getScreenCTM().inverse());

  function look(left, top, across) {
    const down = (across * whole.height) / whole.width;
    view = {
      x: clamp(left, 0, whole.width - across),
      y: clamp(top, 0, whole.height - down),
      width: across,
      height: down,
    };
    map.setAttribute("viewBox", `${view.x} ${view.y} ${view.width} ${view.height}`);
  }

  function zoom(factor, at = { x: view.x + view.width / 2, y: view.y + view.height / 2 }) {
    const across = clamp(view.width / factor, 2 * tile, whole.width);
    const share = across / view.width;
    look(at.x - (at.x - view.x) * share, at.y - (at.y - view.y) * share, across);
  }

  for (const button of document.querySelectorAll("[data-zoom]")) {
    button.onclick = () => zoom(Number(button.dataset.zoom));
  }
  // A plain wheel scrolls the page. A pinch on a touchpad arrives as Ctrl and the wheel.
  map.addEventListener("wheel", (event) => {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      zoom(Math.exp(-clamp(event.deltaY, -50, 50) / 150), pointOf(event));
    }
  }, { passive: false });
  map.ondblclick = (event) => zoom(2, pointOf(event));

  const names = new Map();
  for (const line of document.getElementById("blocks").textContent.split("\n")) {
    const [left, bottom, wide, high] = line.split(" ", 4).map(Number);
    const name = line.split(" ").slice(4).join(" ");
    for (let i = 0; i < wide * high; i++) {
      const key = `${left + (i % wide)}, ${bottom + Math.floor(i / wide)}`;
      names.set(key, names.has(key) ? `${names.get(key)}, ${name}` : name);
    }
  }

  let grip = null;
  map.onpointerdown = (event) => {
    grip = pointOf(event);
    map.setPointerCapture(event.pointerId);
  };
  map.onpointerup = map.onpointercancel = () => (grip = null);
  map.onpointermove = (event) => {
    const at = pointOf(event);
    if (grip) {
      look(view.x + grip.x - at.x, view.y + grip.y - at.y, view.width);
      return;
    }
    const column = clamp(Math.floor(at.x / tile), 0, columns - 1);
    const row = clamp(rows - 1 - Math.floor(at.y / tile), 0, rows - 1);
    const key = `${column}, ${row}`;
    document.getElementById("pointer").textContent = `(${key}) ${names.get(key) ?? ""}`;
  };

  // A button with data-layer="x" shows what has that attribute too, and hides the other layers.
  for (const kind of ["layer", "path"]) {
    const members = [...document.querySelectorAll(`[data-${kind}]`)];
    for (const button of members.filter((member) => member.matches("button"))) {
      button.onclick = () => {
        for (const member of members) {
          const isChosen = member.dataset[kind] === button.dataset[kind];
          if (member.matches("button")) {
            member.setAttribute("aria-pressed", isChosen);
          } else {
            member.classList.toggle("shown", isChosen);
          }
        }
        map.scrollIntoView({ block: "nearest" });
      };
    }
  }
})();
