// Lints the Python files named with ruff's WebAssembly build, since Debian 12 has no package of it.
const fs = require("node:fs");
const { PositionEncoding, Workspace } = require("@astral-sh/ruff-wasm-nodejs");

const settings = { "line-length": 120, lint: { select: ["E", "F", "W", "B", "UP"] } };
const ruff = new Workspace(settings, PositionEncoding.Utf16);

for (const file of process.argv.slice(2)) {
  for (const fault of ruff.check(fs.readFileSync(file, "utf8"))) {
    console.error(`${file}:${fault.start_location.row}: ${fault.code} ${fault.message}`);
    process.exitCode = 1;
  }
}
