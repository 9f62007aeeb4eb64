// Random files through a running service and through EPANET: node compare.mjs URL [COUNT], or --show SEED for one file.
import { answerOf } from "./epanet.mjs";
import { randomFile } from "./random-file.mjs";

const [url, count = 1000] = process.argv.slice(2);
if (url === "--show") {
  console.log(randomFile(Number(count)));
  process.exit();
}

function verdictOf(ours, theirs) {
  if (theirs === null) return "EPANET does not converge";
  if (ours.status !== "ok") return `${ours.status} here`;
  const headsAgree = ours.nodes.every(({ id, head }) => head === undefined || Math.abs(head - theirs.heads[id]) <= 0.02);
  const flowsAgree = ours.links.every(({ id, flow }) => Math.abs(flow - theirs.flows[id]) <= 0.1 + 0.005 * Math.abs(flow));
  if (!flowsAgree) return "flows differ";
  return headsAgree ? "agree" : "heads differ";
}

const seedsByVerdict = {};
for (let seed = 0; seed < count; seed++) {
  const body = randomFile(seed);
  const ours = await (await fetch(`${url}/network/epanet?units=metric`, { method: "POST", body })).json();
  (seedsByVerdict[verdictOf(ours, answerOf(body))] ??= []).push(seed);
}
for (const [verdict, seeds] of Object.entries(seedsByVerdict)) console.log(`${verdict}: ${seeds.length}, such as ${seeds.slice(0, 12).join(" ")}`);
