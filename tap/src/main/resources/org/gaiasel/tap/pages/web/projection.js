// Between places in the picture and positions: the projections in which the service lays out its pixels.

import { fromGalactic, RADIAN, sinAndCos, toGalactic, wrap } from "./coordinates.js";

/**
 * @typedef {import("./coordinates.js").Position} Position
 * @typedef {[x: number, y: number]} Place
 * @typedef {{centre: Position, radius: number}} Field
 * @typedef {{frame: string, field: ?Field, width: number, height: number}} View Without a field, of the whole sky.
 * @typedef {{place: (position: Position) => Place, position: (place: Place) => ?Position}} Projection
 */

/** @type {Projection} */
const MOLLWEIDE = {
  place([longitude, latitude]) {
    const target = Math.PI * Math.sin(latitude / RADIAN);
    let theta = 0;
    for (let step = Math.PI / 4; step > 1e-9; step /= 2) {
      theta += step * Math.sign(target - 2 * theta - Math.sin(2 * theta));
    }
    return [((180 - wrap(longitude + 180)) / 90) * Math.cos(theta), Math.sin(theta)];
  },
  position([x, y]) {
    if ((x * x) / 4 + y * y >= 1) {
      return null;
    }
    const cosTheta = Math.sqrt(1 - y * y);
    return [wrap((-90 * x) / cosTheta), RADIAN * Math.asin((2 * (Math.asin(y) + y * cosTheta)) / Math.PI)];
  },
};

/**
 * @param {Position} centre
 * @param {number} radius
 * @returns {Projection}
 */
function stereographic(centre, radius) {
  const [sinTilt, cosTilt] = sinAndCos(centre[1]);
  const scale = Math.tan(radius / RADIAN / 2);
  return {
    place([longitude, latitude]) {
      const [sinLon, cosLon] = sinAndCos(longitude - centre[0]);
      const [sinLat, cosLat] = sinAndCos(latitude);
      const divisor = scale * (1 + cosLat * cosLon * cosTilt + sinLat * sinTilt);
      return [(-cosLat * sinLon) / divisor, (sinLat * cosTilt - cosLat * cosLon * sinTilt) / divisor];
    },
    position([x, y]) {
      const [east, north, ahead] = [-2 * x * scale, 2 * y * scale, 1 - (x * x + y * y) * scale * scale];
      const level = ahead * cosTilt - north * sinTilt;
      const latitude = Math.atan2(ahead * sinTilt + north * cosTilt, Math.hypot(level, east));
      return [wrap(centre[0] + RADIAN * Math.atan2(east, level)), RADIAN * latitude];
    },
  };
}

/**
 * Returns a projection between ICRS and the view's pixels.
 * @param {View} view
 * @returns {Projection}
 */
export function projectionOf({ frame, field, width, height }) {
  const same = (/** @type {Position} */ position) => position;
  const [toFrame, fromFrame] = frame === "galactic" ? [toGalactic, fromGalactic] : [same, same];
  const unit = field ? stereographic(toFrame(field.centre), field.radius) : MOLLWEIDE;
  const scale = Math.min(field ? width : width / 2, height) / 2;
  return {
    place(position) {
      const [x, y] = unit.place(toFrame(position));
      return [width / 2 + scale * x, height / 2 - scale * y];
    },
    position([x, y]) {
      const seen = unit.position([(x - width / 2) / scale, (height / 2 - y) / scale]);
      return seen && fromFrame(seen);
    },
  };
}
