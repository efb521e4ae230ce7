// An embedded calculator's colours, made from its host's so that all text can still be read.

/** @typedef {[number, number, number]} Rgb */
/** @typedef {{ text: Rgb, background: Rgb }} HostColours */

/**
 * As in style/theme.css. `paper` is the ground that gives text the least contrast, and `away` is
 * what a colour is mixed with to gain some.
 * @type {Record<"light" | "dark", Record<"paper" | "away" | "accent" | "muted" | "bad", Rgb>>}
 */
const THEMES = {
  light: { paper: [243, 245, 248], away: [0, 0, 0], accent: [11, 98, 164], muted: [86, 97, 112], bad: [179, 38, 30] },
  dark: { paper: [26, 32, 40], away: [255, 255, 255], accent: [122, 184, 238], muted: [163, 174, 188], bad: [255, 163, 155] },
};
/** WCAG asks for 4.5, and the rest allows for rounding. */
const READABLE = 4.6;

/** @type {(from: Rgb, to: Rgb, share: number) => Rgb} */
const mix = (from, to, share) => /** @type {Rgb} */ (from.map((own, i) => Math.round(own + (to[i] - own) * share)));

/** @type {(colour: Rgb) => number} WCAG's relative luminance, plus the 0.05 of its contrast ratio. */
const light = (colour) =>
  colour.reduce((sum, own, i) => sum + [0.2126, 0.7152, 0.0722][i] * (own < 11 ? own / 3294.6 : ((own + 14.025) / 269.025) ** 2.4), 0.05);

/** @type {(one: Rgb, other: Rgb) => number} */
const contrast = (one, other) => Math.exp(Math.abs(Math.log(light(one) / light(other))));

/**
 * @param {Rgb} given
 * @param {Rgb} away
 * @param {Rgb[]} grounds
 * @returns {Rgb} The nearest colour that can be read on them all.
 */
function readable(given, away, grounds) {
  let colour = given;
  for (let step = 1; step <= 20 && grounds.some((ground) => contrast(colour, ground) < READABLE); step++) colour = mix(given, away, step / 20);
  return colour;
}

/**
 * @param {unknown} text
 * @returns {Rgb | undefined} Nothing unless it is `#rgb` or `#rrggbb`.
 */
export function readColour(text) {
  if (typeof text !== "string" || !/^#([0-9a-f]{3}){1,2}$/i.test(text)) return undefined;
  const digits = text.length === 4 ? text.replace(/\w/g, "$&$&") : text;
  return /** @type {Rgb} */ ([1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16)));
}

/** @type {(background: Rgb) => "light" | "dark"} */
export const themeOn = (background) => (contrast(background, THEMES.light.away) > contrast(background, THEMES.dark.away) ? "light" : "dark");

/**
 * A host's middle tone, on which a warning could not be read, gives only the theme.
 * @param {Rgb | undefined} accent
 * @param {HostColours | undefined} host
 * @returns {string} Declarations of custom properties for the root.
 */
export function palette(accent, host) {
  /** @type {Record<string, Rgb>} */
  const colours = {};
  for (const [name, theme] of Object.entries(THEMES)) {
    const own = host && themeOn(host.background) === name && contrast(theme.bad, host.background) >= READABLE ? host : undefined;
    if (!own && !accent) continue;
    const [paper, given] = [own?.background ?? theme.paper, accent ?? theme.accent];
    const grounds = [paper, mix(paper, given, 0.08)];
    colours[`${name}-accent`] = readable(given, theme.away, grounds);
    colours[`${name}-wash`] = grounds[1];
    if (!own) continue;
    const [ink, muted] = [own.text, theme.muted].map((colour) => readable(colour, theme.away, grounds));
    Object.assign(colours, { page: paper, paper, ink, muted, grid: mix(paper, ink, 0.14) });
  }
  return Object.entries(colours).map(([name, colour]) => `--${name}: rgb(${colour});`).join(" ");
}
