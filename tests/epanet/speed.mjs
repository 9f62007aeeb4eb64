// A whole HTTP request against EPANET's open, solve and read in this process: node speed.mjs URL FILE.inp...
import { readFileSync } from "node:fs";
import { LinkProperty, NodeProperty } from "epanet-js";
import { withSolution } from "./epanet.mjs";

/** The median of the second half of ten seconds, in ms. The first half lets each compiler settle. */
async function timeOf(work) {
  const times = [];
  for (const end = performance.now() + 10_000; performance.now() < end; ) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  const settled = times.slice(times.length / 2).sort((one, other) => one - other);
  return settled[settled.length >> 1];
}

async function post(url, body) {
  const answer = await fetch(`${url}/network/epanet`, { method: "POST", body });
  if (!answer.ok) throw new Error(await answer.text());
  await answer.body.pipeTo(new WritableStream());
}

const [url, ...files] = process.argv.slice(2);
for (const file of files) {
  const body = readFileSync(file);
  const ours = await timeOf(() => post(url, body));
  const theirs = await timeOf(() => withSolution(body, [], (project) => [project.getNodeValues(NodeProperty.Head), project.getLinkValues(LinkProperty.Flow)]));
  console.log(`${file}: ${ours.toFixed(1)} ms; epanet-js ${theirs.toFixed(1)} ms; ${(theirs / ours).toFixed(2)}x`);
}
