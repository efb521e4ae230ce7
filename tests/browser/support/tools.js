// Invented tools of a supplier, and the element that offers them.

export const TOOL = {
  id: "r12",
  name: "R-12",
  speed_law: { m: 0.2, bands: [{ c: 380, x: 0.15, y: 0.35 }] },
  force_law: { c: 2100, x: 1, y: 0.75, n: 0 },
  limits: { max_feed_mm_rev: 0.6 },
};

/** With that tool at its top feed and a depth of 3, the speed that takes the sample lathe's 8.8 kW. */
export const SPEED = (8.8 * 60_000) / (2100 * 3 * 0.6 ** 0.75);

const row = (group, depth_mm, feed_mm_rev, speed_m_min) => ({ group, depth_mm, feed_mm_rev, speed_m_min, life_min: 15 });

export const ROUGHER = {
  id: "r",
  name: "Rougher",
  insert: "CNMG 120412",
  cutting_data: [row("P", [1.5, 6], [0.25, 0.6], [180, 300]), row("K", [1.5, 4], [0.25, 0.5], [150, 240])],
};
export const FINISHER = {
  id: "f",
  name: "Finisher",
  insert: "DNMG 431",
  cutting_data: [row("P", [0.25, 1.5], [0.07, 0.25], [280, 420]), row("M", [0.25, 1], [0.07, 0.2], [170, 240])],
};
export const BLADE = { id: "b", name: "Blade", width_mm: 3, cutting_data: [row("P", undefined, [0.05, 0.17], [80, 130])] };
export const DRILL = { id: "d", name: "Drill", diameter_mm: 14, cutting_data: [row("P", undefined, [0.1, 0.25], [60, 100])] };

export const element = (id, attributes, tools = [TOOL]) =>
  `<cutmode-calculator id="${id}" title="${id}" ${attributes}><script type="application/json">${JSON.stringify(tools).replaceAll("<", "\\u003c")}</script></cutmode-calculator>`;
