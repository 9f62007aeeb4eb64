// Makes the files that the domain's tests read, each with EPANET's answer: npm ci && node store-answers.mjs
import { readFileSync, writeFileSync } from "node:fs";
import { answerOf } from "./epanet.mjs";
import { randomFile } from "./random-file.mjs";

const root = `${import.meta.dirname}/../..`;
const files = { town: readFileSync(`${root}/examples/network-epanet/town.inp`, "utf8") };
for (let seed = 0; seed < 60; seed++) files[`seed ${seed}`] = randomFile(seed);

const rounded = (_, value) => (typeof value === "number" ? Number(value.toFixed(4)) : value);
const lines = Object.entries(files).map(([name, text]) => `${JSON.stringify({ name, text, ...answerOf(text) }, rounded)}\n`);
writeFileSync(`${root}/tests/PumpApi.Domain.Tests/References/epanet.jsonl`, lines.join(""));
