// The formula, here so that the slider needs no request. A test in the browser holds it to the one in Java.

/** @typedef {{x: number[], y: number[], z: number[], mBreak: number, m10Min: number, m10Max: number}} Model */

/**
 * @param {Model} model
 * @param {number} m10
 */
function sigmoid(model, m10) {
  const brokenLine = (/** @type {number[]} */ [a, b, c]) => a * m10 + b + (c - a) * Math.max(0, m10 - model.mBreak);
  return { x: brokenLine(model.x), y: brokenLine(model.y), z: brokenLine(model.z) };
}

/**
 * @param {Model} model
 * @param {number} g
 * @param {number} m10
 */
export function completeness(model, g, m10) {
  const { x, y, z } = sigmoid(model, m10);
  const u = (2 * (x - g)) / y;
  const softplus = Math.max(u, 0) + Math.log1p(Math.exp(-Math.abs(u)));
  return -Math.expm1(-z * softplus);
}

/**
 * The G at which completeness falls to one half.
 * @param {Model} model
 * @param {number} m10
 */
export function limitingMagnitude(model, m10) {
  const { x, y, z } = sigmoid(model, m10);
  const softplus = Math.LN2 / z;
  return x - (y / 2) * (softplus + Math.log(-Math.expm1(-softplus)));
}
