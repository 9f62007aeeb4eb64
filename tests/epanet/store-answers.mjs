// Makes the files that the domain's tests read, each with EPANET's answer: npm ci && node store-answers.mjs
import { readFileSync, writeFileSync } from "node:fs";
import { answerOf, runOf } from "./epanet.mjs";
import { randomFile } from "./random-file.mjs";

const root = `${import.meta.dirname}/../..`;
const files = { town: readFileSync(`${root}/examples/network-epanet/town.inp`, "utf8") };
for (let seed = 0; seed < 60; seed++) files[`seed ${seed}`] = randomFile(seed);

const rounded = (_, value) => (typeof value === "number" ? Number(value.toFixed(4)) : value);
const lines = Object.entries(files).map(([name, text]) => `${JSON.stringify({ name, text, ...answerOf(text) }, rounded)}\n`);
writeFileSync(`${root}/tests/PumpApi.Domain.Tests/References/epanet.jsonl`, lines.join(""));

// In 20 and 47 a control on a junction acts, and in 22 EPANET goes on without a source. docs/epanet.md has the reasons.
const runs = Array.from({ length: 100 }, (_, seed) => seed)
  .filter((seed) => ![20, 22, 47].includes(seed))
  .map((seed) => ({ name: `seed ${seed}`, text: randomFile(seed, true) }))
  .map((file) => ({ ...file, ...runOf(file.text) }))
  .filter((run) => !run.flaw);
writeFileSync(`${root}/tests/PumpApi.Domain.Tests/References/epanet-runs.jsonl`, runs.map((run) => `${JSON.stringify(run, rounded)}\n`).join(""));
