// Random files with rules, run by a running service and by EPANET: node compare-runs.mjs URL [COUNT], or --show SEED.
import { runOf } from "./epanet.mjs";
import { randomFile } from "./random-file.mjs";

const [url, count = 1000] = process.argv.slice(2);
if (url === "--show") {
  console.log(randomFile(Number(count), true));
  process.exit();
}

const isNear = (ours, theirs) => Math.abs(ours - theirs) <= 0.01 + 0.005 * Math.abs(theirs);

function verdictOf(ours, theirs) {
  if (theirs.flaw) return `EPANET ${theirs.flaw}`;
  if (ours.status !== "ok") return `${ours.status} here`;
  const levelsAgree = ours.tanks.every(({ id, level }) => level.every((value, time) => Math.abs(value - theirs.levels[id][time]) <= 0.05));
  if (!levelsAgree) return "levels differ";
  if (ours.pumps.some(({ id, starts }) => starts !== theirs.pumps[id].starts)) return "starts differ";
  const sumsAgree = ours.pumps.every(({ id, volume, inputEnergy, cost }) =>
    isNear(volume, theirs.pumps[id].volume) && isNear(inputEnergy, theirs.pumps[id].energy) && isNear(cost, theirs.pumps[id].cost));
  return sumsAgree ? "agree" : "volumes, energy or cost differ";
}

const seedsByVerdict = {};
for (let seed = 0; seed < count; seed++) {
  const body = randomFile(seed, true);
  const ours = await (await fetch(`${url}/network/epanet/simulation?units=metric`, { method: "POST", body })).json();
  (seedsByVerdict[verdictOf(ours, runOf(body))] ??= []).push(seed);
}
for (const [verdict, seeds] of Object.entries(seedsByVerdict)) console.log(`${verdict}: ${seeds.length}, such as ${seeds.slice(0, 40).join(" ")}`);
