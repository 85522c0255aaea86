// Positions as people type them, and the two frames.

/** @typedef {[longitude: number, latitude: number]} Position In degrees, and in ICRS unless another frame is named. */

export const RADIAN = 180 / Math.PI;

const POLE_RA = 192.85948;
const POLE_DEC = 27.12825;
const CELESTIAL_POLE_L = 122.93192;

const NUMBER = String.raw`([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(?:°|deg|d)?`;
const SIXTIETHS = String.raw`[\s:hd°]+([0-5]?\d)[\s:m'′]+([0-5]?\d(?:\.\d*)?)[s"″]?`;
const ICRS = new RegExp(String.raw`^\(?(?:ra\s*=\s*)?${NUMBER}(?:[\s,;]+(?:dec\s*=\s*)?|(?=[-+]))${NUMBER}\)?$`, "i");
const GALACTIC = new RegExp(String.raw`^l\s*=?\s*${NUMBER}[\s,;]+b\s*=?\s*${NUMBER}$`, "i");
const SEXAGESIMAL = new RegExp(
  String.raw`^([01]?\d|2[0-3])${SIXTIETHS}(?:[\s,;]+|(?=[-+]))([-+]?)(\d\d?)${SIXTIETHS}$`,
);

/** @param {number} longitude */
export function wrap(longitude) {
  return ((longitude % 360) + 360) % 360;
}

/** @param {number} degrees */
export function sinAndCos(degrees) {
  return [Math.sin(degrees / RADIAN), Math.cos(degrees / RADIAN)];
}

/**
 * Each frame sees the other's pole at the same latitude, so this serves both directions.
 * @param {Position} position
 * @param {number} newPole its longitude in the old frame
 * @param {number} oldPole its longitude in the new frame
 * @returns {Position}
 */
function turn([longitude, latitude], newPole, oldPole) {
  const [sinLon, cosLon] = sinAndCos(newPole - longitude);
  const [sinLat, cosLat] = sinAndCos(latitude);
  const [sinTilt, cosTilt] = sinAndCos(POLE_DEC);
  const x = sinLat * cosTilt - cosLat * sinTilt * cosLon;
  const y = cosLat * sinLon;
  const z = sinLat * sinTilt + cosLat * cosTilt * cosLon;
  return [wrap(oldPole + RADIAN * Math.atan2(y, x)), RADIAN * Math.atan2(z, Math.hypot(x, y))];
}

/** @param {Position} icrs */
export function toGalactic(icrs) {
  return turn(icrs, POLE_RA, CELESTIAL_POLE_L);
}

/** @param {Position} galactic */
export function fromGalactic(galactic) {
  return turn(galactic, CELESTIAL_POLE_L, POLE_RA);
}

/**
 * @param {string} typed
 * @returns {Position}
 */
export function parsePosition(typed) {
  const text = typed.trim().replace(/[−–]/g, "-");
  const galactic = GALACTIC.exec(text);
  const degrees = galactic ?? ICRS.exec(text);
  const sexagesimal = SEXAGESIMAL.exec(text);
  if (degrees) {
    const position = checked(Number(degrees[1]), Number(degrees[2]));
    return galactic ? fromGalactic(position) : position;
  }
  if (sexagesimal) {
    const sum = (/** @type {number} */ at) =>
      sexagesimal.slice(at, at + 3).reduceRight((rest, part) => Number(part) + rest / 60, 0);
    return checked(15 * sum(1), sexagesimal[4] === "-" ? -sum(5) : sum(5));
  }
  throw new Error("That is not a position in one of those forms. Names of objects are not looked up.");
}

/**
 * @param {number} longitude
 * @param {number} latitude
 * @returns {Position}
 */
function checked(longitude, latitude) {
  if (!(Math.abs(latitude) <= 90)) {
    throw new Error(`${latitude} is beyond 90 degrees; are the two swapped?`);
  }
  if (!Number.isFinite(longitude)) {
    throw new Error("The longitude is too large.");
  }
  return [wrap(longitude), latitude];
}
