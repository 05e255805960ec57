// Routes a drawing with libavoid's polyline router: node libavoid.mjs IN OUT. With no arguments it only tries to
// load libavoid-js 0.5, which it looks for as `require` does, so also in NODE_PATH.
// IN has a line "box x y width height" for each node, then "edge source target" for each edge.
// OUT gets a line for each edge, with the x and y of its bends.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const CENTRE = 1;
const BEND_PENALTY = 10;
const CROSSING_PENALTY = 200;
const CLEARANCE = 4;

const { AvoidLib } = await import(pathToFileURL(createRequire(import.meta.url).resolve('libavoid-js')));
await AvoidLib.load();
const Avoid = AvoidLib.getInstance();
const router = new Avoid.Router(Avoid.RouterFlag.PolyLineRouting);
router.setRoutingParameter(Avoid.RoutingParameter.segmentPenalty, BEND_PENALTY);
router.setRoutingParameter(Avoid.RoutingParameter.crossingPenalty, CROSSING_PENALTY);
router.setRoutingParameter(Avoid.RoutingParameter.shapeBufferDistance, CLEARANCE);
if (!router.addShape) {
  throw new Error('this needs libavoid-js 0.5 or later');
}

const [input, output] = process.argv.slice(2);
if (input) {
  const ends = [];
  const connectors = [];
  for (const line of readFileSync(input, 'utf8').trim().split('\n')) {
    const [kind, ...words] = line.split(' ');
    const numbers = words.map(Number);
    if (kind === 'box') {
      const [x, y, width, height] = numbers;
      const shape = router.addShape({ x, y, width, height });
      shape.addPin({ classId: CENTRE, x: 0.5, y: 0.5 });
      ends.push({ shape, pin: CENTRE });
    } else {
      connectors.push(router.addConnector(ends[numbers[0]], ends[numbers[1]]));
    }
  }
  router.processTransaction();
  const bends = (connector) => connector.displayRoute().slice(1, -1).map((bend) => `${bend.x} ${bend.y}`);
  writeFileSync(output, connectors.map((connector) => bends(connector).join(' ') + '\n').join(''));
}
